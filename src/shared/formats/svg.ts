import { sceneOf } from '../picture/draw';
import { svgOf } from '../picture/svg';
import { mazeOf } from '../project/level';
import { defineFormat } from './format';

const CELL_PIXELS = 20;

export const svg = defineFormat({
  name: 'svg',
  label: 'SVG picture',
  summary: 'A vector picture to print, or to open in a drawing program.',
  options: {
    solution: {
      kind: 'flag',
      label: 'Show the solution',
      help: 'Draws the shortest route.',
      default: false,
    },
  },
  write: ({ levels: [level], options }) =>
    svgOf(sceneOf(mazeOf(level), options), CELL_PIXELS, level.name),
});
