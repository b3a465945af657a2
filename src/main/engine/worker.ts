import { parentPort } from 'node:worker_threads';
import { InputError, messageOf } from '../../shared/errors';
import type { IslandReport } from '../../shared/search/island';
import { LocalShore } from '../../shared/search/shore';
import type { WorkerReply, WorkerRequest, WorkerTask } from './worker-messages';

const shore = new LocalShore();

async function perform(task: WorkerTask): Promise<IslandReport | undefined> {
  if (task.type === 'advance') return shore.advance(task.island, task.order, task.plan);
  if (task.type === 'explain') return shore.explainFailure(task.island);
  await shore.release(task.island);
  return undefined;
}

const reply = (message: WorkerReply) => parentPort?.postMessage(message);

parentPort?.on('message', ({ id, task }: WorkerRequest) => {
  perform(task).then(
    (report) => reply({ id, report }),
    (error: unknown) =>
      reply({
        id,
        failure: { message: messageOf(error), isInputError: error instanceof InputError },
      }),
  );
});
