import type { Maze } from '../../maze/maze';
import { factMeasure, type Measure } from '../measure';

const shared = { group: 'Tall climber', unit: 'count' } as const;

/** A fact that is left out when the tall climber cannot reach a goal. */
function routeFact(measure: Omit<Measure, 'appliesTo' | 'of'>, companion: string): Measure {
  return { ...factMeasure(measure), appliesTo: (maze: Maze) => companion in maze.facts };
}

export const climberMeasures: Measure[] = [
  routeFact(
    {
      ...shared,
      name: 'tallSolutionLength',
      label: "Tall climber's solution",
      summary: 'Steps on the shortest route to the goal for the climber with the longer reach.',
    },
    'tallCoverage',
  ),
  factMeasure({
    ...shared,
    name: 'tallCoverage',
    label: "Tall climber's coverage",
    summary: 'The share of the field that the tall climber can reach.',
    unit: 'share',
  }),
  routeFact(
    {
      ...shared,
      name: 'tallExitCheckpoints',
      label: "Tall climber's checkpoints",
      summary: "Checkpoints that lie on one of the tall climber's shortest routes to the goal.",
    },
    'tallReconvergence',
  ),
  factMeasure({
    ...shared,
    name: 'tallReconvergence',
    label: "Tall climber's reconvergence",
    summary: 'Reconvergence of the routes that the tall climber can take.',
  }),
  factMeasure({
    ...shared,
    name: 'tallIsolatedReconvergence',
    label: "Tall climber's isolated reconvergence",
    summary: 'Isolated reconvergence of the routes that the tall climber can take.',
  }),
];
