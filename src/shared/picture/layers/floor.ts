import { isFloorPlan } from '../../maze/floor-plan';
import { OUTSIDE, SOLID } from '../../maze/maze';
import { areasByClass, areasOf } from '../geometry';
import type { Layer, Shape } from '../scene';

export const floorLayer: Layer = {
  order: 10,
  draw(maze, { palette }) {
    const { grid, cells, style, ground } = maze;
    if (style === 'drawing' || isFloorPlan(maze)) return [];
    const fill = (polygons: number[][], colour: string): Shape => ({
      kind: 'areas',
      polygons,
      colour,
    });
    const grounds = ground ? areasByClass(grid, (cell) => ground.cells[cell] - 1) : [];
    return [
      fill(
        areasOf(grid, (cell) => cells[cell] !== OUTSIDE),
        palette.floor,
      ),
      fill(
        areasOf(grid, (cell) => cells[cell] === SOLID),
        style === 'tiles' ? palette.block : palette.unused,
      ),
      ...[...grounds].map(([kind, polygons]) =>
        fill(polygons, ground?.kinds[kind].colour ?? palette.floor),
      ),
    ];
  },
};
