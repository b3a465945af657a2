// The Binary problem of Khalifa and others, "The Procedural Content Generation Benchmark".
import type { Preset } from '../preset';
import { savedSample } from './samples';

const SIDE = 14;
const name = 'pcg-binary';

export const pcgBinaryPresets: Preset[] = [
  {
    group: 'From the papers',
    name,
    label: 'Benchmark level',
    summary: "The PCG Benchmark's Binary problem: one region with a path of 28 steps or more.",
    design: {
      method: 'direct',
      settings: { fill: 0.5, mutation: 'patch', farEnds: true },
      field: { width: SIDE, height: SIDE },
      fitness: {
        requirements: [
          { measure: 'regions', min: 1, max: 1 },
          { measure: 'longestPath', min: 2 * SIDE },
          // Not the benchmark's: two random levels differ most when half of each is blocked.
          { measure: 'filledShare', min: 0.45, max: 0.55 },
        ],
      },
      search: { strategy: 'annealing' },
      budget: { evaluations: 50_000 },
      distinctShare: 0.4,
    },
    sample: savedSample(name),
  },
];
