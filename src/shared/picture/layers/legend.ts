import type { GroundKind, Maze } from '../../maze/maze';
import { groundWashOf } from '../ground-wash';
import { mix } from '../palette';
import type { Layer, Look, Shape } from '../scene';

// In text sizes.
const SWATCH = 1.2;
const ROW_HEIGHT = 1.8;
const LABEL_GAP = 0.45;
const ENTRY_GAP = 1;
/** No font is measured here, so this is a generous width for a bold letter. */
const LETTER_WIDTH = 0.62;
/** Text is this share of the picture's longer side, so that it reads alike at any size. */
const TEXT_SHARE = 1 / 42;
/** On a long strip it is at most this share of the shorter side. */
const MOST_TEXT_SHARE = 1 / 16;

/** Names the kinds of ground that the maze uses, in rows below it. */
export const legendLayer: Layer = {
  order: 90,
  margin(maze, look) {
    const { size, entries, right } = layOut(maze, look);
    const { width, height } = maze.grid.extent;
    const last = entries.at(-1);
    return { right: Math.max(0, right - width), bottom: last ? last.y + size / 2 - height : 0 };
  },
  draw(maze, look) {
    const { size, entries } = layOut(maze, look);
    const ink = look.palette.wall;
    return entries.flatMap(({ kind, x, y }): Shape[] => {
      const side = SWATCH * size;
      const [top, bottom] = [y - side / 2, y + side / 2];
      const box = [x, top, x + side, top, x + side, bottom, x, bottom, x, top];
      const labelAt = x + side + LABEL_GAP * size;
      return [
        {
          kind: 'areas',
          polygons: [box],
          colour: mix(kind.colour, look.palette.floor, groundWashOf(maze)),
        },
        { kind: 'lines', lines: [box], colour: ink, width: size / 16, cap: 'square' },
        { kind: 'text', x: labelAt, y, size, text: kind.name, colour: ink, anchor: 'start' },
      ];
    });
  },
};

function layOut({ ground, grid }: Maze, { legend }: Look) {
  const { width, height } = grid.extent;
  const size = Math.min(
    Math.max(width, height) * TEXT_SHARE,
    Math.min(width, height) * MOST_TEXT_SHARE,
  );
  const entries: { kind: GroundKind; x: number; y: number }[] = [];
  let [x, y, right] = [0, height + ROW_HEIGHT * size, 0];
  const used = legend && ground?.kinds.filter((_, index) => ground.cells.includes(index + 1));
  for (const kind of used || []) {
    const length = (SWATCH + LABEL_GAP + LETTER_WIDTH * kind.name.length) * size;
    if (x > 0 && x + length > width) [x, y] = [0, y + ROW_HEIGHT * size];
    entries.push({ kind, x, y });
    right = Math.max(right, x + length);
    x += length + ENTRY_GAP * size;
  }
  return { size, entries, right };
}
