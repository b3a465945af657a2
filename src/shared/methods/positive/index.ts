import { square } from '../../maze/grids/square';
import { siteOf } from '../../maze/site';
import { defineMethod } from '../method';
import { Board } from '../tiles/board';
import { featureCount, featureLanguage, featureWorkshop } from '../tiles/features';
import { variationSettings } from '../tiles/variation';
import { barrierKit } from './barriers';

export const positive = defineMethod({
  name: 'positive',
  label: 'Placed barriers',
  summary: 'Lays straight and diagonal barriers on an empty floor. The result looks planned.',
  grids: [square.name],
  settings: {
    barriers: {
      kind: 'number',
      label: 'Barriers per 100 tiles',
      help: 'How many barriers a new map has.',
      default: 5,
      min: 0.1,
      max: 50,
    },
    mostFilled: {
      kind: 'share',
      label: 'Most filled',
      help: 'Once this share of the tiles is blocked, the remaining barriers are left out.',
      default: 0.45,
      min: 0,
      max: 1,
    },
    ...variationSettings,
  },
  language: featureLanguage('Barriers', {
    wall: 'wall X Y DIRECTION LENGTH: a barrier that stops at an earlier one',
    beam: 'beam X Y DIRECTION LENGTH: a barrier that runs through the others',
  }),
  prepare(field, settings) {
    const board = new Board(siteOf(field));
    const { grid } = board.site;
    return featureWorkshop(board, settings, {
      ...barrierKit(board, Math.round(settings.mostFilled * grid.cellCount)),
      count: featureCount(grid, settings.barriers),
    });
  },
});
