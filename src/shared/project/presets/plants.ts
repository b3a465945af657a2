import type { DesignInput } from '../design';
import type { Preset } from '../preset';
import { savedSample } from './samples';

const group = 'Plants and curves';

const PLANT: DesignInput = {
  method: 'free',
  field: { width: 40, height: 40 },
  fitness: {
    terms: [
      { measure: 'plantHeight', goal: 'maximize', weight: 100 },
      { measure: 'plantSymmetry', goal: 'maximize', weight: 20 },
      { measure: 'plantLight', goal: 'maximize', weight: 60 },
      { measure: 'plantStability', goal: 'maximize', weight: 20 },
      { measure: 'plantBranching', goal: 'maximize', weight: 30 },
    ],
    requirements: [
      { measure: 'lines', min: 300, max: 2500 },
      { measure: 'plantRise', min: 0.97 },
      { measure: 'overdraw', max: 0.1 },
    ],
  },
  search: { strategy: 'steady', settings: { population: 50 }, islands: 2 },
  budget: { evaluations: 800 },
};

const LEAFY = 'turtle: free\ncolours: plant\ntaper: yes';

/** The examples are denser, and droop more, than an evolved plant may. */
const example = (grammar: string): DesignInput => ({
  ...PLANT,
  settings: { longestWord: 25_000 },
  fitness: {
    ...PLANT.fitness,
    requirements: [
      { measure: 'lines', min: 300, max: 5000 },
      { measure: 'plantRise', min: 0.85 },
      { measure: 'overdraw', max: 0.4 },
    ],
  },
  budget: { evaluations: 600 },
  ancestor: `${LEAFY}\n${grammar}\n`,
});

// The bush, shrub, weed and curve are from the grammar chapter of "Procedural Content Generation in
// Games", and the evolved plant follows Ochoa.
export const plantPresets: Preset[] = [
  {
    name: 'plant',
    label: 'Evolved plant',
    summary: 'Bred for height, symmetry, light, stability and branching.',
    group,
    featured: true,
    design: PLANT,
    sample: savedSample('plant'),
  },
  {
    name: 'bush',
    label: 'Bush',
    summary: 'Dense and windswept, from a single branching rule.',
    group,
    design: example('angle: 22.5\naxiom: F\niterations: 4\nF -> FF-[-F+F+F]+[+F-F-F]'),
  },
  {
    name: 'shrub',
    label: 'Shrub',
    summary: 'The simplest plant to start editing: one short rule.',
    group,
    design: example('angle: 30\naxiom: F\niterations: 4\nF -> F[-F]F[+F][F]'),
  },
  {
    name: 'weed',
    label: 'Weed',
    summary: 'Two rules: buds branch, and stems only lengthen.',
    group,
    design: example('angle: 22.5\naxiom: X\niterations: 5\nX -> F-[[X]+X]+F[+FX]-X\nF -> FF'),
  },
  {
    name: 'tree',
    label: 'Tree in 3D',
    summary: 'Branches in three dimensions. Every seed grows another tree.',
    group,
    design: example(`gravity: 0.05
tilt: 8
define: shrink = 0.78
axiom: F(3)A(5)
iterations: 8
A(s) -> F(s)/(rand(60, 140))[&(rand(15, 30))A(s * shrink)][^(rand(25, 45))A(s * shrink)] : 0.45
A(s) -> F(s)[&(32)A(s * shrink)]/(120)[&(38)A(s * shrink)]/(130)[&(24)A(s * shrink)] : 0.55`),
  },
  {
    name: 'koch',
    label: 'Koch curve',
    summary: 'A fractal from one rule. Change the angle or the iterations and watch.',
    group,
    design: {
      ...PLANT,
      field: { width: 60, height: 32 },
      fitness: {
        terms: [{ measure: 'lines', goal: 'maximize', weight: 0.01 }],
        requirements: [
          { measure: 'lines', max: 3000 },
          { measure: 'overdraw', max: 0 },
          { measure: 'plantBranching', max: 0 },
        ],
      },
      ancestor: 'turtle: free\nangle: 90\nheading: 0\naxiom: F\niterations: 4\nF -> F+F-F-F+F\n',
    },
  },
];
