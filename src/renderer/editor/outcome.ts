import { InputError } from '../../shared/errors';
import type { Outcome } from '../../shared/protocol';

/** The host's answer, or an InputError with its reason. */
export async function answerOf<Value>(call: Promise<Outcome<Value>>): Promise<Value> {
  const outcome = await call;
  if (outcome.ok) return outcome.value;
  throw new InputError(outcome.message);
}

/** The result, or the InputError that was thrown instead. */
export function orFault<Value>(work: () => Value): Value | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
