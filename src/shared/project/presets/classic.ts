import type { Preset } from '../preset';

export const classicPresets: Preset[] = [
  {
    name: 'classic',
    label: 'Classic maze',
    summary: 'One winding route from corner to corner, carved by a grammar that you can edit.',
    group: 'Mazes to solve',
    design: {
      method: 'carve',
      field: { width: 30, height: 30 },
      fitness: {
        terms: [
          { measure: 'decoyRate', goal: 'maximize', weight: 10 },
          { measure: 'solutionShare', goal: 'maximize', weight: 100 },
          { measure: 'straightShare', goal: 'minimize', weight: 50 },
        ],
        requirements: [
          { measure: 'carvedShare', min: 0.95 },
          { measure: 'solutionShare', min: 0.2, max: 0.4 },
          { measure: 'deadEndShare', min: 0.12, max: 0.25 },
          { measure: 'decoyRate', min: 2.75 },
          { measure: 'repetition', max: 0.3 },
        ],
      },
      search: { strategy: 'steady', islands: 2 },
      budget: { evaluations: 40_000 },
    },
  },
];
