import type { Preset } from '../preset';
import { savedSample } from './samples';

export const exactPresets: Preset[] = [
  {
    name: 'exact',
    label: 'Exact brief',
    summary: 'Name a solution length, dead ends or decoys, and get just those.',
    group: 'Puzzle mazes',
    design: {
      method: 'passages',
      field: { width: 30, height: 30 },
      fitness: {
        terms: [
          { measure: 'solutionLength', goal: 'target', min: 250, max: 250 },
          { measure: 'deadEnds', goal: 'target', min: 150, max: 150 },
          { measure: 'decoys', goal: 'target', min: 25, max: 25 },
        ],
      },
      search: { strategy: 'climb' },
      // The seconds are for measures that take a pass over the whole maze for each candidate.
      budget: { evaluations: 1_500_000, seconds: 10 },
    },
    sample: savedSample('exact'),
  },
];
