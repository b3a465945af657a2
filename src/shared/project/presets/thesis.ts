// Voncken, "Maze Generation, an L-System Based Approach", with the weights of his program.
import type { Term } from '../../fitness/fitness';
import type { DesignInput } from '../design';
import type { Preset } from '../preset';
import { savedSample } from './samples';

const maximize = (measure: string, weight: number): Term => ({ measure, goal: 'maximize', weight });

const F1 = [maximize('solutionLength', 8)];
const F2 = [maximize('passages', 8)];
// The thesis writes 6 * solution + 4 * (passages - solution).
const F3 = [maximize('solutionLength', 2), maximize('passages', 4)];

function thesisDesign(rewards: Term[], genome: 'grammar' | 'tokens'): DesignInput {
  return {
    method: 'trace',
    settings: { genome },
    field: { width: 41, height: 13 },
    fitness: {
      terms: [...rewards, { measure: 'complexity', goal: 'minimize', weight: 1 }],
      requirements: [
        { measure: 'spanX', max: 40 },
        { measure: 'spanY', max: 12 },
      ],
      floor: 0,
    },
    search: { strategy: 'generational', settings: { nearMisses: false } },
    budget: { evaluations: genome === 'tokens' ? 100_000 : 1_000_000 },
  };
}

const group = 'From the papers';

export const thesisPresets: Preset[] = [
  {
    group,
    name: 'thesis-f1',
    label: 'Longest route',
    summary: "Voncken's F1: the longest solution from the simplest grammar.",
    design: thesisDesign(F1, 'grammar'),
    sample: savedSample('thesis-f1'),
  },
  {
    group,
    name: 'thesis-f2',
    label: 'Most passages',
    summary: "Voncken's F2: the most passages from the simplest grammar.",
    design: thesisDesign(F2, 'grammar'),
    sample: savedSample('thesis-f2'),
  },
  {
    group,
    name: 'thesis-f3',
    label: 'Route and passages',
    summary: "Voncken's F3: a balance of a long solution and many passages.",
    design: thesisDesign(F3, 'grammar'),
    sample: savedSample('thesis-f3'),
  },
  {
    group,
    name: 'thesis-tokens',
    label: 'No grammar',
    summary: "Voncken's control: F3 on a plain string of turtle commands.",
    design: thesisDesign(F3, 'tokens'),
    sample: savedSample('thesis-tokens'),
  },
];
