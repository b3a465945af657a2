import { DUNGEON_GRAMMAR } from '../../methods/rooms/starter';
import type { Preset } from '../preset';

export const dungeonPresets: Preset[] = [
  {
    name: 'dungeon',
    label: 'Dungeon',
    summary: 'Numbered rooms and corridors from a start to a boss, ready for the table.',
    group: 'Game levels',
    design: {
      method: 'rooms',
      field: { width: 140, height: 140 },
      fitness: {
        terms: [
          { measure: 'roomSpread', goal: 'maximize', weight: 100 },
          { measure: 'bossDepth', goal: 'target', min: 10, max: 14, weight: 4 },
          { measure: 'roomBranching', goal: 'target', min: 0.25, max: 0.4, weight: 100 },
          { measure: 'roomLoops', goal: 'target', min: 3, max: 6, weight: 3 },
          { measure: 'lootShare', goal: 'target', min: 0.12, max: 0.25, weight: 100 },
          { measure: 'roomMonotony', goal: 'minimize', weight: 40 },
        ],
        requirements: [
          { measure: 'roomCount', min: 20, max: 45 },
          { measure: 'corridorShare', max: 0.2 },
        ],
      },
      search: { strategy: 'steady', settings: { population: 24 }, islands: 2 },
      budget: { evaluations: 1500 },
    },
    sample: { seed: 300, genome: DUNGEON_GRAMMAR },
  },
];
