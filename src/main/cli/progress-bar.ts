const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** Shown on standard error, and only on a terminal. */
export function showProgress(fraction: number, note: string): void {
  if (!process.stderr.isTTY) return;
  const bar = '█'.repeat(Math.round(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  const line = `${bar} ${String(Math.floor(fraction * 100)).padStart(3)}%  ${note}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
