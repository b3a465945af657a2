import { InputError } from '../../errors';
import { headerValue } from '../../grammar/lines';
import type { Field } from '../../maze/field';
import type { Maze } from '../../maze/maze';
import { parseMission, printMission, type MissionGrammar } from '../../mission/grammar';
import { Venue } from '../../mission/placement';
import { methods } from '..';
import { defineMethod } from '../method';
import { prepareMethod } from '../prepare';
import { printHost, splitHost, type Host } from './host-text';
import { missionLanguage } from './language';
import { LOCKED_MAZE } from './starters';
import { missionWorkshop } from './workshop';

const NAME = 'placed-mission';

function buildHost(host: Host, field: Field, seed: number): Maze {
  if (host.method === NAME) {
    throw new InputError('A mission cannot lie on another. Name the maze under both.');
  }
  const workshop = prepareMethod(methods.get(host.method), field, host.settings, seed);
  return workshop.build(workshop.parse(host.genome), seed);
}

export const placedMission = defineMethod({
  name: NAME,
  label: 'Mission on a maze',
  summary:
    'Rules rewrite a graph of tasks, keys and locks, which is plotted on a maze that exists.',
  settings: {},
  // The method of the maze under it has the last word.
  symmetric: true,
  language: missionLanguage,
  restart: (text) => text,
  claims: (text) => headerValue(text, 'mission') === 'maze',
  prepare(field) {
    // Evolution changes the mission alone, so a whole run builds its maze once.
    let last: { host: Host; seed: number; venue: Venue } | undefined;
    function venueFor(host: Host, levelSeed: number): Venue {
      const seed = host.seed ?? levelSeed;
      const isSame = (other: Host) => other === host || printHost(other) === printHost(host);
      if (last?.seed !== seed || !isSame(last.host)) {
        last = { host, seed, venue: new Venue(buildHost(host, field, seed)) };
      }
      return last.venue;
    }

    return missionWorkshop<MissionGrammar & { host: Host }>({
      parse(text) {
        const { mission, host } = splitHost(text);
        return { ...parseMission(mission, ['maze']), host };
      },
      print: (genome) => printMission(genome) + printHost(genome.host),
      starter: LOCKED_MAZE,
      stage: ({ host }, mission, seed) => venueFor(host, seed).stage(mission, seed),
      bare: ({ host }, seed) => ({ ...venueFor(host, seed).maze }),
    });
  },
});
