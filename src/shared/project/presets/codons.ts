import type { Preset } from '../preset';

export const codonPresets: Preset[] = [
  {
    name: 'platformer',
    label: 'Platform level',
    summary: 'Hills, pits and coins seen from the side, checked to be crossable by jumping.',
    group: 'Game levels',
    design: {
      method: 'platformer',
      field: { width: 72, height: 15 },
      fitness: {
        terms: [
          // The two parts of the chapter's fitness. Alone, they fill a level with single boxes.
          { measure: 'chunksOffTarget', goal: 'minimize', weight: 100 },
          { measure: 'conflictShare', goal: 'minimize', weight: 50 },
          { measure: 'chunkKinds', goal: 'maximize', weight: 3 },
          { measure: 'jumps', goal: 'target', min: 7, max: 12, weight: 3 },
          { measure: 'boxes', goal: 'target', min: 4, max: 9, weight: 5 },
          { measure: 'pits', goal: 'target', min: 2, max: 4, weight: 8 },
          { measure: 'coinsInReach', goal: 'target', min: 15, max: 30, weight: 1 },
        ],
        requirements: [{ measure: 'crossedShare', min: 1 }],
      },
      search: { strategy: 'steady', settings: { population: 20, crossover: 0.4 }, islands: 2 },
      budget: { evaluations: 6000 },
    },
  },
  {
    name: 'rooms-and-corridors',
    label: 'Rooms and corridors',
    summary: 'A maze with halls in it, planned by a short grammar and evolved numbers.',
    group: 'Game levels',
    design: {
      method: 'floorplan',
      field: { width: 24, height: 18 },
      fitness: {
        terms: [
          { measure: 'carvedShare', goal: 'maximize', weight: 200 },
          { measure: 'solutionShare', goal: 'target', min: 0.22, max: 0.35, weight: 200 },
          { measure: 'plannedRooms', goal: 'target', min: 7, max: 9, weight: 5 },
          { measure: 'decoys', goal: 'maximize', weight: 1 },
          { measure: 'codonsRead', goal: 'minimize', weight: 0.03 },
        ],
      },
      search: { strategy: 'steady', settings: { population: 20 }, islands: 2 },
      budget: { evaluations: 8000 },
    },
  },
];
