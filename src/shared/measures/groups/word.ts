import { factMeasure, type Measure } from '../measure';

const group = 'Grammar';

export const wordMeasures: Measure[] = [
  factMeasure({
    group,
    name: 'carvedShare',
    label: 'Carved by the grammar',
    summary: 'The share of cells that the grammar carved itself. A random fill attaches the rest.',
    unit: 'share',
  }),
  factMeasure({
    group,
    name: 'wordLength',
    label: 'Word length',
    summary: 'Symbols in the expanded word.',
    unit: 'count',
  }),
  factMeasure({
    group,
    name: 'complexity',
    label: 'Complexity',
    summary: 'Word length, plus iterations, plus the length of the longest production.',
    unit: 'count',
  }),
  factMeasure({
    group,
    name: 'spanX',
    label: 'Width drawn',
    summary: 'Steps between the leftmost and the rightmost cell that the turtle visited.',
    unit: 'count',
  }),
  factMeasure({
    group,
    name: 'spanY',
    label: 'Height drawn',
    summary: 'Steps between the top and the bottom cell that the turtle visited.',
    unit: 'count',
  }),
];
