/** A place in a text. Lines and columns count from 1. */
export interface TextPosition {
  line: number;
  column: number;
  length?: number;
}

/** A fault in what the user gave us. The message is one line: the cause and the way out. */
export class InputError extends Error {
  constructor(
    readonly reason: string,
    readonly position?: TextPosition,
  ) {
    super(position ? `Line ${position.line}, column ${position.column}: ${reason}` : reason);
    this.name = 'InputError';
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
