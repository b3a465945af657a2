import type { Preset } from '../preset';

export const quickPresets: Preset[] = [
  {
    name: 'quick',
    label: 'Quick maze',
    summary: 'Backtracker, Wilson, Kruskal or Prim at once, ready to refine.',
    group: 'Puzzle mazes',
    design: {
      method: 'passages',
      settings: { generator: 'backtracker' },
      field: { width: 30, height: 30 },
      search: { strategy: 'climb' },
      budget: { evaluations: 200_000 },
    },
  },
];
