import type { Preset } from '../preset';

export const terrainPresets: Preset[] = [
  {
    name: 'terrain-mission',
    label: 'Terrain with a mission',
    summary:
      'Tile rules grow coasts, woods and villages. Keys and gates go where the land narrows.',
    group: 'Game levels',
    design: {
      method: 'terrain',
      field: { width: 64, height: 48 },
      fitness: {
        terms: [
          { measure: 'fenceLength', goal: 'minimize', weight: 4 },
          { measure: 'solutionLength', goal: 'maximize', weight: 0.15 },
          { measure: 'terrainBalance', goal: 'maximize', weight: 15 },
          { measure: 'spaceAreas', goal: 'target', min: 12, max: 16, weight: 8 },
          { measure: 'dugTiles', goal: 'target', min: 2, max: 8, weight: 2 },
        ],
        requirements: [{ measure: 'tasksPlaced', min: 1 }],
      },
      search: { strategy: 'steady', settings: { population: 10 }, islands: 2 },
      budget: { evaluations: 400 },
    },
  },
];
