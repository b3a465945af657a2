import { evolveSeeds, presetDesign } from '../../runs';
import { deviationOf, meanOf } from '../../statistics';
import type { Experiment } from '../experiment';

const RUNS = 20;
const EVALUATIONS = 1000 * 100;
/** Welch's t beyond which two means of 20 differ at the 1% level. */
const NOISE_LIMIT = 2.72;

/** The author's own C++ program over 20 runs: mean and standard deviation. */
const REFERENCE = [
  ['grammar', 'f1', 386, 43],
  ['grammar', 'f2', 361, 102],
  ['grammar', 'f3', 226, 26],
  ['tokens', 'f1', 108, 17],
  ['tokens', 'f2', 233, 20],
  ['tokens', 'f3', 84, 13],
] as const;

export const thesis: Experiment = {
  name: 'thesis',
  title: `Voncken: best fitness in generation 1,000 of 100 mazes, mean (deviation) over ${RUNS} seeds`,
  async run(setting) {
    const rows = [['Genome', 'Fitness', "Author's program", 'Ours', "Welch's t", 'Verdict']];
    for (const [genome, fitness, theirMean, theirDeviation] of REFERENCE) {
      const changes = { settings: { genome }, budget: { evaluations: EVALUATIONS } };
      const runs = await evolveSeeds(presetDesign(`thesis-${fitness}`, changes), RUNS, setting);
      const scores = runs.map((run) => run.populationBest);
      const [mean, deviation] = [meanOf(scores), deviationOf(scores)];
      const t = (mean - theirMean) / Math.sqrt((deviation ** 2 + theirDeviation ** 2) / RUNS);
      rows.push([
        genome,
        fitness.toUpperCase(),
        `${theirMean} (${theirDeviation})`,
        `${mean.toFixed(0)} (${deviation.toFixed(0)})`,
        t.toFixed(1),
        Math.abs(t) < NOISE_LIMIT ? 'within noise' : 'differs',
      ]);
    }
    return rows;
  },
};
