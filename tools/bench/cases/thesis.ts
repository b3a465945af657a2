import { evolve, presetDesign } from '../../runs';
import { timed, type BenchCase } from '../case';

export const thesisCases: BenchCase[] = [
  {
    name: 'thesis-f3',
    label: 'thesis-f3, 1,000,000 evaluations',
    targetSeconds: 4.5,
    async run() {
      const design = presetDesign('thesis-f3', { budget: { evaluations: 1_000_000 } });
      const { result, seconds } = await timed(() => evolve(design, 1));
      return { seconds, outcome: `fitness ${result.best.score}` };
    },
  },
];
