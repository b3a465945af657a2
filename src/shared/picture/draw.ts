import type { Maze } from '../maze/maze';
import { LIGHT_PALETTE } from './palette';
import type { Layer, Look, Scene } from './scene';

const files = import.meta.glob<Record<string, Layer>>('./layers/*.ts', { eager: true });
const LAYERS = Object.values(files)
  .flatMap((file) => Object.values(file))
  .sort((a, b) => a.order - b.order);

export const PLAIN_LOOK: Look = {
  palette: LIGHT_PALETTE,
  wallWidth: 0.14,
  solution: false,
  distances: false,
  deadEnds: false,
  markers: true,
  legend: true,
};

const BORDER = 0.75;

export function sceneOf(maze: Maze, changes: Partial<Look> = {}): Scene {
  const look = { ...PLAIN_LOOK, ...changes };
  const margins = LAYERS.flatMap((layer) => layer.margin?.(maze, look) ?? []);
  const { width, height } = maze.grid.extent;
  return {
    box: {
      x: -BORDER,
      y: -BORDER,
      width: width + 2 * BORDER + Math.max(0, ...margins.map(({ right }) => right)),
      height: height + 2 * BORDER + Math.max(0, ...margins.map(({ bottom }) => bottom)),
    },
    background: look.palette.paper,
    shapes: LAYERS.flatMap((layer) => layer.draw(maze, look)),
  };
}
