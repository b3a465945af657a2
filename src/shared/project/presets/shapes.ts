import type { DesignInput } from '../design';
import type { Preset } from '../preset';

const group = 'Mazes to solve';

/** The classic brief, with the bounds that depend on the kind of cell left to each preset. */
function carved(field: DesignInput['field'], mostRepetition: number, leastSolution = 0.2): DesignInput {
  return {
    method: 'carve',
    field: { ...field, entrances: true },
    fitness: {
      terms: [
        { measure: 'solutionShare', goal: 'maximize', weight: 200 },
        { measure: 'decoyRate', goal: 'maximize', weight: 8 },
        { measure: 'repetition', goal: 'minimize', weight: 100 },
      ],
      requirements: [
        { measure: 'solutionShare', min: leastSolution, max: 0.36 },
        { measure: 'carvedShare', min: 0.9 },
        { measure: 'deadEndShare', min: 0.1, max: 0.25 },
        { measure: 'repetition', max: mostRepetition },
      ],
    },
    search: { strategy: 'steady', settings: { population: 24 }, islands: 2 },
    budget: { evaluations: 16_000 },
  };
}

function sample(seed: number, iterations: number, ...productions: string[]): Preset['sample'] {
  const rules = productions.map((successor, index) => `${'ABCD'[index]} -> ${successor}\n`);
  return { seed, genome: `turtle: carve\naxiom: A\niterations: ${iterations}\n${rules.join('')}` };
}

export const shapePresets: Preset[] = [
  {
    name: 'circle',
    label: 'Round maze',
    summary: 'Rings of cells, with a way from the rim to the middle.',
    group,
    design: carved({ grid: 'circle', width: 30, height: 30 }, 0.3),
    sample: undefined,
  },
  {
    name: 'hexagon',
    label: 'Honeycomb',
    summary: 'Six-sided cells, so that corridors bend gently and fork more ways.',
    group,
    design: carved({ grid: 'hexagon', width: 28, height: 24 }, 0.2),
    sample: undefined,
  },
  {
    name: 'triangle',
    label: 'Triangles',
    summary: 'Three-sided cells in a six-sided frame, with sharp turns.',
    group,
    design: carved({ grid: 'triangle', width: 47, height: 24, outline: 'hexagon' }, 0.4),
    sample: undefined,
  },
  {
    name: 'heart',
    label: 'Shaped maze',
    summary: 'A maze in an outline. Choose another, or make one from a picture or a word.',
    group,
    design: carved({ width: 37, height: 33, outline: 'heart' }, 0.3),
    sample: undefined,
  },
  {
    name: 'pinwheel',
    label: 'Symmetric maze',
    summary: 'The same after a quarter turn, and still one maze with one solution.',
    group,
    design: carved({ width: 31, height: 31, symmetry: 'quarter' }, 0.3),
    sample: undefined,
  },
  {
    name: 'quick',
    label: 'Quick maze',
    summary: 'A textbook maze at once: Backtracker, Wilson, Kruskal or Prim. Add targets and refine.',
    group,
    design: {
      method: 'passages',
      settings: { generator: 'backtracker' },
      field: { width: 30, height: 30 },
      search: { strategy: 'climb' },
      budget: { evaluations: 200_000 },
    },
  },
];
