import { square } from '../../maze/grids/square';
import { siteOf } from '../../maze/site';
import { defineMethod } from '../method';
import { Board } from '../tiles/board';
import { featureCount, featureLanguage, featureWorkshop } from '../tiles/features';
import { variationSettings } from '../tiles/variation';
import { diggingKit } from './diggings';

export const negative = defineMethod({
  name: 'negative',
  label: 'Dug rooms and corridors',
  summary: 'Digs small rooms and straight corridors out of solid rock.',
  grids: [square.name],
  settings: {
    diggings: {
      kind: 'number',
      label: 'Diggings per 100 tiles',
      help: 'How many rooms, corridors and skipped genes a new map has.',
      default: 7,
      min: 0.1,
      max: 50,
    },
    ...variationSettings,
  },
  language: featureLanguage('Diggings', {
    room: 'room X Y WIDTH HEIGHT: a room of 2 to 5 tiles a side, from its upper left corner',
    south: 'south X Y LENGTH: a corridor that runs down',
    east: 'east X Y LENGTH: a corridor that runs to the right',
    skip: 'skip X Y: digs nothing until a mutation changes it',
  }),
  prepare(field, settings) {
    const board = new Board(siteOf(field));
    const count = featureCount(board.site.grid, settings.diggings);
    return featureWorkshop(board, settings, { ...diggingKit(board), count });
  },
});
