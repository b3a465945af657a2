import type { Preset } from '../preset';
import { savedSample } from './samples';

export const classicPresets: Preset[] = [
  {
    name: 'classic',
    label: 'Classic maze',
    summary: 'One winding route, carved by a few rules that you can edit.',
    group: 'Puzzle mazes',
    featured: true,
    design: {
      method: 'carve',
      field: { width: 30, height: 30 },
      fitness: {
        terms: [
          { measure: 'solutionShare', goal: 'maximize', weight: 200 },
          { measure: 'winding', goal: 'target', min: 0.55, max: 0.7, weight: 100 },
          { measure: 'decoyRate', goal: 'maximize', weight: 5 },
          { measure: 'longestStraight', goal: 'minimize', weight: 1 },
          { measure: 'repetition', goal: 'minimize', weight: 100 },
        ],
        requirements: [
          { measure: 'solutionShare', min: 0.2, max: 0.4 },
          { measure: 'carvedShare', min: 0.95 },
          { measure: 'deadEndShare', min: 0.12, max: 0.25 },
          { measure: 'decoyRate', min: 2.75 },
          { measure: 'repetition', max: 0.3 },
        ],
      },
      search: { strategy: 'steady', settings: { population: 24 }, islands: 2 },
      budget: { evaluations: 20_000 },
    },
    sample: savedSample('classic', 6),
  },
];
