import type { Preset } from '../preset';

export const quickPresets: Preset[] = [
  {
    name: 'quick',
    label: 'Quick maze',
    summary:
      'A textbook maze at once: Backtracker, Wilson, Kruskal or Prim. Add targets and refine.',
    group: 'Mazes to solve',
    design: {
      method: 'passages',
      settings: { generator: 'backtracker' },
      field: { width: 30, height: 30 },
      search: { strategy: 'climb' },
      budget: { evaluations: 200_000 },
    },
  },
];
