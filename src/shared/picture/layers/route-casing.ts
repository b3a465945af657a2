import type { Layer } from '../scene';
import { solutionLayer } from './overlays';

const CASING = 0.16;

/** Ground may have the solution's own colour, so there the line gets an outline. */
export const routeCasingLayer: Layer = {
  order: solutionLayer.order - 1,
  draw(maze, look) {
    if (!maze.ground) return [];
    return solutionLayer
      .draw(maze, look)
      .flatMap((shape) =>
        shape.kind === 'lines'
          ? { ...shape, colour: look.palette.paper, width: shape.width + CASING }
          : [],
      );
  },
};
