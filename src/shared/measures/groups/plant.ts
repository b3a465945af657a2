import { factMeasure, type Measure } from '../measure';

const group = 'Plants and curves';

const shareMeasure = (name: string, label: string, summary: string) =>
  factMeasure({ group, name, label, summary, unit: 'share' });

export const plantMeasures: Measure[] = [
  shareMeasure('plantHeight', 'Height', 'How high it reaches, as a share of its longest stem.'),
  shareMeasure(
    'plantSymmetry',
    'Symmetry',
    'The weight on the lighter side of the root, as a share of that on the heavier.',
  ),
  shareMeasure(
    'plantLight',
    'Light caught',
    'The share of the light from above that its tips catch. A wide, deep crown scores high.',
  ),
  shareMeasure(
    'plantStability',
    'Stability',
    'The share of branches that leave a fork of no more than three.',
  ),
  shareMeasure('plantBranching', 'Branching', 'The share of lines that end in a fork.'),
  shareMeasure(
    'plantRise',
    'Upright growth',
    'The share of its length that is above the ground and does not point steeply down.',
  ),
  shareMeasure('overdraw', 'Drawn twice', 'The share of lines that lie exactly on an earlier one.'),
  factMeasure({
    group,
    name: 'lines',
    label: 'Lines',
    summary: 'Lines that the turtle drew.',
    unit: 'count',
  }),
];
