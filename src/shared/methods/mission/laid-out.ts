import { Mason } from '../../dungeon/mason';
import { roomSettings } from '../../dungeon/settings';
import { headerValue } from '../../grammar/lines';
import { blankMaze, SOLID } from '../../maze/maze';
import { parseMission, printMission } from '../../mission/grammar';
import { buildFromInstructions } from '../../mission/instructions';
import { layOutMission } from '../../mission/layout';
import { defineMethod } from '../method';
import { missionLanguage } from './language';
import { LOCK_AND_KEY } from './starters';
import { missionWorkshop } from './workshop';

const OWN_WAYS = ['layout', 'instructions'] as const;

export const mission = defineMethod({
  name: 'mission',
  label: 'Mission graph',
  summary: 'Rules rewrite a graph of tasks, keys and locks, and each node becomes a room.',
  settings: roomSettings({ smallest: 5, largest: 9, corridor: 4 }),
  grids: ['square'],
  language: missionLanguage,
  restart: (text) => text,
  claims: (text) => OWN_WAYS.some((way) => way === headerValue(text, 'mission')),
  prepare(field, settings) {
    const mason = new Mason(field, settings);
    return missionWorkshop({
      parse: (text) => parseMission(text, OWN_WAYS),
      print: printMission,
      starter: LOCK_AND_KEY,
      stage: ({ way }, tasks, seed) =>
        way === 'layout'
          ? layOutMission(tasks, mason, seed)
          : buildFromInstructions(tasks, mason, seed),
      bare() {
        const { grid, cells } = mason.lattice.site;
        const rock = cells.map((kind) => Math.min(kind, SOLID));
        return { ...blankMaze(grid, 'tiles'), cells: rock, details: { floorPlan: true } };
      },
    });
  },
});
