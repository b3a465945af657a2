import { pathToFileURL } from 'node:url';
import { defaultWorkerCount, secondsClock, workerShores } from '../src/main/engine/worker-shore';
import type { Design } from '../src/shared/project/design';
import { designOf } from '../src/shared/project/preset';
import { presets } from '../src/shared/project/presets';
import type { RunProgress } from '../src/shared/search/progress';
import { Run, type RunSetting } from '../src/shared/search/run';
import { LocalShore } from '../src/shared/search/shore';

export function presetDesign(name: string, changes: Partial<Design> = {}): Design {
  return { ...designOf(presets.get(name)), ...changes };
}

export const onThisThread = (): RunSetting => ({ shores: [new LocalShore()], clock: secondsClock });

/** Uses the built worker, so the project must be built first. */
export function onWorkers(count = defaultWorkerCount()): RunSetting {
  return { shores: workerShores(pathToFileURL('out/main/worker.js'), count), clock: secondsClock };
}

export function evolve(
  design: Design,
  seed: number,
  setting = onThisThread(),
): Promise<RunProgress> {
  return new Run({ design, seed }, setting).finish();
}

/** One run for each seed from 1 up, spread over the shores. */
export async function evolveSeeds(design: Design, count: number, { shores, clock }: RunSetting) {
  const results: RunProgress[] = [];
  let next = 0;
  await Promise.all(
    shores.map(async (shore) => {
      for (let index = next++; index < count; index = next++) {
        results[index] = await evolve(design, index + 1, { shores: [shore], clock });
      }
    }),
  );
  return results;
}
