// Tools that work on the cells under the pointer.
import type { Field } from '../../../../shared/maze/field';
import { NO_CELL, type Point } from '../../../../shared/maze/grid';
import { cellsUnder, wallsUnder } from '../../../../shared/maze/pen';
import type { Easel } from '../../../../shared/maze/easel';
import { cellShape } from '../../../../shared/picture/pins';
import type { Editor } from '../../../editor/editor';
import type { ToolEvent, ToolSession } from '../../../extensions';
import { easelOf, isCentred, Stroke } from './stroke';

const BRUSH_KEY = 'brush';
export const BRUSH_SIZES = { min: 1, max: 9 };
/** An eraser this near to a pinned wall removes it. */
const WALL_REACH = 0.35;

export const brushSizeOf = ({ preferences }: Editor): number => preferences.get(BRUSH_KEY, 1);
export const setBrushSize = ({ preferences }: Editor, size: number) =>
  preferences.set(BRUSH_KEY, size);

type Paint = (easel: Easel, cells: number[], path: Point[]) => Field;

/** `paintFor` is asked once a stroke, so that where a stroke begins can decide what it does. */
export function brush(
  editor: Editor,
  label: string,
  paintFor: (first: ToolEvent) => Paint,
): ToolSession {
  let held: { stroke: Stroke; paint: Paint } | undefined;
  let hovered: Point | undefined;
  const under = (point: Point) =>
    cellsUnder(editor.view.maze.grid, point, (brushSizeOf(editor) - 1) * 0.55);

  function move(event: ToolEvent): void {
    hovered = event.point;
    if (!held) return;
    const { stroke, paint } = held;
    const path = stroke.pathTo(event);
    const cells = [...new Set(path.flatMap(under))];
    if (cells.length > 0) stroke.draw((easel) => paint(easel, cells, path));
  }

  return {
    down(event) {
      held = { stroke: new Stroke(editor, label, event), paint: paintFor(event) };
      move(event);
      return undefined;
    },
    move,
    up: () => (held = undefined),
    cancel() {
      held?.stroke.cancel();
      held = hovered = undefined;
    },
    preview: () =>
      hovered ? [cellShape(editor.view.maze.grid, under(hovered), editor.view.palette.start)] : [],
  };
}

export function eraser(editor: Editor): ToolSession {
  return brush(editor, 'Erase', (first) => {
    const takesWholeCells = isCentred(editor, first) || brushSizeOf(editor) > 1;
    return (easel, cells, path) => {
      const near = () => path.flatMap((point) => wallsUnder(easel.grid, point, WALL_REACH));
      // A pinned passage is drawn through the middle of its cells, so touching either removes it.
      const passages = easel.slotsOf(cells).filter((slot) => easel.isOpen(slot));
      return easel.erase(cells, takesWholeCells ? easel.slotsOf(cells) : [...near(), ...passages]);
    };
  });
}

export function roomDrag(editor: Editor): ToolSession {
  let from = NO_CELL;
  let to = NO_CELL;
  let stroke: Stroke | undefined;
  return {
    down(event) {
      if (event.cell === NO_CELL) return 'pan';
      from = to = event.cell;
      stroke = new Stroke(editor, 'Pin room', event);
      return undefined;
    },
    move({ cell }) {
      if (cell === NO_CELL) return;
      to = cell;
      if (!stroke) from = cell;
    },
    up() {
      if (from !== to) stroke?.draw((easel) => easel.pinRoom(from, to));
      stroke = undefined;
      from = to;
    },
    cancel() {
      stroke = undefined;
      from = to = NO_CELL;
    },
    preview() {
      const { maze, palette } = editor.view;
      if (to === NO_CELL || Math.max(from, to) >= maze.grid.cellCount) return [];
      return [cellShape(maze.grid, easelOf(editor).roomCells(from, to), palette.start)];
    },
  };
}
