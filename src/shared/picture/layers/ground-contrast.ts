// Keeps walls, the solution and the markers readable on ground of any colour.
import { areasOf } from '../geometry';
import { groundWashOf } from '../ground-wash';
import type { Layer, Shape } from '../scene';
import { floorLayer } from './floor';
import { markerLayer } from './markers';
import { solutionLayer } from './overlays';

const OUTLINE = 0.08;

export const groundWashLayer: Layer = {
  order: floorLayer.order + 1,
  draw(maze, { palette }) {
    const opacity = groundWashOf(maze);
    if (opacity === 0) return [];
    const polygons = areasOf(maze.grid, (cell) => maze.ground?.cells[cell] !== 0);
    return [{ kind: 'areas', polygons, colour: palette.floor, opacity }];
  },
};

function outlineOnGround(layer: Layer): Layer {
  return {
    order: layer.order - 0.5,
    draw(maze, look) {
      if (!maze.ground) return [];
      const colour = look.palette.paper;
      return layer.draw(maze, look).flatMap((shape): Shape[] => {
        if (shape.kind === 'lines') return [{ ...shape, colour, width: shape.width + 2 * OUTLINE }];
        return shape.kind === 'disc' ? [{ ...shape, colour, radius: shape.radius + OUTLINE }] : [];
      });
    },
  };
}

export const solutionOutlineLayer = outlineOnGround(solutionLayer);
export const markerOutlineLayer = outlineOnGround(markerLayer);
