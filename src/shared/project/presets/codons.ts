import type { Preset } from '../preset';
import { savedSample } from './samples';

export const codonPresets: Preset[] = [
  {
    name: 'platformer',
    label: 'Platform level',
    summary: 'Hills, pits and coins seen from the side, checked to be crossable by jumping.',
    group: 'Platforms and caves',
    design: {
      method: 'platformer',
      field: { width: 72, height: 15 },
      fitness: {
        terms: [
          // The two parts of the chapter's fitness. Alone, they fill a level with single boxes.
          { measure: 'chunksOffTarget', goal: 'minimize', weight: 100 },
          { measure: 'conflictShare', goal: 'minimize', weight: 50 },
          { measure: 'chunkKinds', goal: 'maximize', weight: 3 },
          { measure: 'jumps', goal: 'target', min: 6, max: 14, weight: 8 },
          { measure: 'boxes', goal: 'target', min: 3, max: 10, weight: 12 },
          { measure: 'pits', goal: 'target', min: 2, max: 4, weight: 25 },
          { measure: 'coinsInReach', goal: 'target', min: 12, max: 40, weight: 2 },
        ],
        requirements: [{ measure: 'crossedShare', min: 1 }],
      },
      search: { strategy: 'steady', settings: { population: 20, crossover: 0.4 }, islands: 2 },
      budget: { evaluations: 5000 },
    },
    sample: savedSample('platformer'),
  },
  {
    name: 'rooms-and-corridors',
    label: 'Rooms and corridors',
    summary: 'A maze with open halls in it, planned by a short grammar.',
    group: 'Platforms and caves',
    design: {
      method: 'floorplan',
      field: { width: 20, height: 15 },
      fitness: {
        terms: [
          { measure: 'carvedShare', goal: 'maximize', weight: 200 },
          { measure: 'solutionShare', goal: 'target', min: 0.18, max: 0.4, weight: 500 },
          { measure: 'plannedRooms', goal: 'target', min: 5, max: 8, weight: 15 },
          { measure: 'decoys', goal: 'maximize', weight: 1 },
          { measure: 'longestStraight', goal: 'minimize', weight: 1 },
          { measure: 'codonsRead', goal: 'minimize', weight: 0.03 },
        ],
      },
      search: { strategy: 'steady', settings: { population: 20 }, islands: 2 },
      budget: { evaluations: 8000 },
    },
    sample: savedSample('rooms-and-corridors', 2),
  },
];
