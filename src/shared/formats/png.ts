import { mazeOf } from '../project/level';
import { defineFormat } from './format';
import { importedLevel } from './parts/imported';
import { cellSizeOption, pictureOf, pictureOptions } from './parts/picture-options';
import { fittingScale, LONGEST_SIDE, pixelsOf, pngOf } from './parts/raster';
import { printSvg } from './svg';
import { traceMaze } from './tracing';

export const png = defineFormat({
  name: 'png',
  label: 'PNG picture',
  summary: 'A picture in pixels, for the web, slides and documents.',
  options: {
    ...pictureOptions,
    cellSize: cellSizeOption(32, `In pixels. Less if a side would pass ${LONGEST_SIDE}.`),
  },
  write({ levels: [level], options }) {
    const scene = pictureOf(mazeOf(level), options);
    return pngOf(scene, fittingScale(scene.box, options.cellSize));
  },
  preview: (job) => ({ svg: printSvg(job), pages: 1 }),
  read: async (bytes, name) => [importedLevel(traceMaze(await pixelsOf(bytes)), name)],
});
