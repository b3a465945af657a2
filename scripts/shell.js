import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * Runs a program in the checkout and tells whether it succeeded. Its output goes to standard error,
 * which keeps that of `npm pack --json` and the like clean.
 */
export function run(program, args, options = {}) {
  return spawnSync(program, args, { cwd: ROOT, stdio: ['inherit', 2, 2], ...options }).status === 0;
}

export function npm(args, options = {}) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return run(process.execPath, [script, ...args], options);
  // On Windows npm is a batch file, which only a shell can run.
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
