import { censusOf, solutionOf } from '../../maze/analysis';
import type { Maze } from '../../maze/maze';
import { decoyCountOf } from '../decoys';
import { hasCells, type Measure } from '../measure';

const shared = { group: 'Route', appliesTo: hasCells };

function solutionLengthOf(maze: Maze): number {
  const { length } = solutionOf(maze);
  return length === 0 ? NaN : length - 1;
}

export const routeMeasures: Measure[] = [
  {
    ...shared,
    name: 'solutionLength',
    label: 'Solution length',
    summary: 'Steps on the shortest route from the start to the nearest goal.',
    unit: 'count',
    of: solutionLengthOf,
  },
  {
    ...shared,
    name: 'solutionShare',
    label: 'Solution share',
    summary: 'The length of the solution as a share of the open cells.',
    unit: 'share',
    of: (maze) => solutionLengthOf(maze) / censusOf(maze).openCells,
  },
  {
    ...shared,
    name: 'decoys',
    label: 'Decoys',
    summary: 'Side branches off the solution that hold five cells or more.',
    unit: 'count',
    of: decoyCountOf,
  },
  {
    ...shared,
    name: 'decoyRate',
    label: 'Decoys per 100 cells',
    summary: 'Decoys for every hundred open cells, so that one goal suits any size.',
    unit: 'number',
    of: (maze) => (100 * decoyCountOf(maze)) / censusOf(maze).openCells,
  },
];
