import { headerValue } from '../../grammar/lines';
import { siteOf } from '../../maze/site';
import { tileLanguage } from '../../tile-grammar/language';
import { defineMethod, type Hint } from '../method';
import { TASKS } from './quest';
import { terrainWorkshop } from './terrain';

export const terrain = defineMethod({
  name: 'terrain',
  label: 'Terrain from tile rules',
  summary: 'Tile rules grow a coarse map into a landscape, and a mission is placed on it.',
  grids: ['square'],
  settings: {
    areaSize: {
      kind: 'integer',
      label: 'Tiles in an area',
      help: 'The land is split into areas of about this size, and each task goes into one.',
      default: 100,
      min: 20,
      max: 2000,
    },
  },
  language: tileLanguage([
    { kind: 'keyword', text: 'map:', meaning: 'A row of the coarse map' },
    { kind: 'keyword', text: 'zoom', meaning: 'Double the map and sweep, so many times' },
    { kind: 'keyword', text: 'mission', meaning: 'A step whose L-system spells the tasks' },
    ...Object.entries(TASKS).map(([text, { meaning }]): Hint => ({
      kind: 'symbol',
      text,
      meaning,
    })),
  ]),
  claims: (text) => headerValue(text, 'rewrite') === 'terrain',
  prepare: (field, { areaSize }) => terrainWorkshop(siteOf(field), areaSize),
});
