import { breakdownOf } from '../../shared/fitness/breakdown';
import { Scorer } from '../../shared/fitness/scorer';
import { measureAll, measureValue } from '../../shared/measures';
import { formatMeasure } from '../../shared/measures/measure';
import { levelOf, mazeOf } from '../../shared/project/level';
import { evolveBatch, type BatchResult } from '../../shared/search/batch';
import type { BatchRequest } from '../../shared/search/progress';
import { Run, type RunSetting } from '../../shared/search/run';
import { formatCount } from '../../shared/text';
import { defaultWorkerCount, secondsClock, workerShores } from '../engine/worker-shore';
import type { Assignment } from './assignments';
import { designFrom, type DesignFlags } from './evolve-design';
import { Destination } from './level-files';
import { clearProgress, showProgress } from './progress-bar';

export interface EvolveFlags extends DesignFlags {
  workers?: number;
  count?: number;
  out?: string;
  option?: Assignment[];
  json?: boolean;
}

export async function evolve(source: string, flags: EvolveFlags, workerScript: URL): Promise<void> {
  const { count = 1, workers = defaultWorkerCount() } = flags;
  const { design, seed, name } = await designFrom(source, flags);
  const destination =
    flags.out === undefined ? undefined : new Destination(flags.out, count, flags.option);
  const setting = { shores: workerShores(workerScript, workers), clock: secondsClock };
  let done = 0;
  try {
    for await (const result of results({ design, seed, count }, setting)) {
      clearProgress();
      report(result, flags);
      await destination?.add({ ...result.level, name: count > 1 ? `${name} ${++done}` : name });
      if (count > 1) showProgress(done / count, `${done} of ${count} mazes`);
    }
  } finally {
    // What was found before a failure is still written.
    await destination?.close().finally(clearProgress);
    clearProgress();
  }
  if (!destination && !flags.json && process.stderr.isTTY) {
    console.error('Nothing was saved. Add --out maze.svg to keep a picture.');
  }
}

async function* results(request: BatchRequest, setting: RunSetting): AsyncGenerator<BatchResult> {
  if (request.count > 1) {
    showProgress(0, `0 of ${request.count} mazes`);
    return yield* evolveBatch(request, setting);
  }
  const progress = await new Run(request, setting).finish(({ fraction, best, evaluations }) =>
    showProgress(
      fraction,
      `fitness ${formatCount(best.score)} after ${formatCount(evaluations)} evaluations`,
    ),
  );
  const { genome, maze } = progress.best;
  yield { progress, level: levelOf({ ...request, genome }, maze) };
}

function report({ level, progress }: BatchResult, { json }: EvolveFlags): void {
  const { seed, design } = level;
  const { evaluations, best } = progress;
  const maze = mazeOf(level);
  const seconds = Number(progress.seconds.toFixed(3));
  const { shortfalls } = breakdownOf(design.fitness, maze);
  if (json) {
    const measures = measureAll(maze);
    console.log(
      JSON.stringify({ seed, fitness: best.score, evaluations, seconds, measures, shortfalls }),
    );
  } else {
    const values = new Scorer(design.fitness).measures.map(
      (measure) => `${measure.name} ${formatMeasure(measure, measureValue(measure, maze))}`,
    );
    const effort = `${formatCount(evaluations)} evaluations in ${seconds.toFixed(1)} s`;
    console.log(
      `Seed ${seed}: fitness ${formatCount(best.score)}, ${effort}. ${values.join(', ')}`,
    );
  }
  for (const shortfall of shortfalls) console.error(`Not met with seed ${seed}: ${shortfall}`);
}
