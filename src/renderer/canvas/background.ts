const SLICE_MILLISECONDS = 8;

const queue: Iterator<unknown>[] = [];
const channel = new MessageChannel();
let scheduled = false;

function schedule(): void {
  if (scheduled || queue.length === 0) return;
  scheduled = true;
  channel.port2.postMessage(null);
}

function drop(work: Iterator<unknown>): void {
  if (queue.includes(work)) queue.splice(queue.indexOf(work), 1);
}

channel.port1.onmessage = () => {
  scheduled = false;
  const deadline = performance.now() + SLICE_MILLISECONDS;
  try {
    while (queue.length > 0 && performance.now() < deadline) {
      const [work] = queue;
      if (work.next().done) drop(work);
    }
  } finally {
    schedule();
  }
};

/** Runs a generator in short slices, so that the window keeps answering. Returns its cancel. */
export function inBackground(work: Iterator<unknown>, urgent = false): () => void {
  queue.splice(urgent ? 0 : queue.length, 0, work);
  schedule();
  return () => drop(work);
}
