/** Edits with the same string merge while they follow each other closely; with the same symbol, always. */
export type MergeKey = string | symbol;

interface Step<State> {
  label: string;
  /** What undoing or redoing this step brings back. */
  state: State;
}

export interface History<State> {
  state: State;
  past: readonly Step<State>[];
  future: readonly Step<State>[];
  /** The last step, while further edits can still join it. */
  open?: { merge: MergeKey; at: number };
}

export const MOST_STEPS = 200;
const MERGE_MILLISECONDS = 1200;

export function historyOf<State>(state: State): History<State> {
  return { state, past: [], future: [] };
}

export function record<State>(
  history: History<State>,
  edit: { state: State; label: string; merge?: MergeKey; at: number },
): History<State> {
  const { state, label, merge, at } = edit;
  const { open, past } = history;
  const joins =
    open &&
    open.merge === merge &&
    (typeof merge === 'symbol' || at - open.at < MERGE_MILLISECONDS);
  return {
    state,
    past: joins ? past : [...past, { label, state: history.state }].slice(-MOST_STEPS),
    future: [],
    open: merge === undefined ? undefined : { merge, at },
  };
}

export function undo<State>(history: History<State>): History<State> {
  const { state, past, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  return { state: step.state, past: past.slice(0, -1), future: [...future, { ...step, state }] };
}

export function redo<State>(history: History<State>): History<State> {
  const { state, past, future } = history;
  const step = future.at(-1);
  if (!step) return history;
  return { state: step.state, past: [...past, { ...step, state }], future: future.slice(0, -1) };
}

/** Takes back the open step of that gesture, leaving nothing to redo. */
export function rollBack<State>(history: History<State>, gesture: MergeKey): History<State> {
  return history.open?.merge === gesture ? { ...undo(history), future: [] } : history;
}
