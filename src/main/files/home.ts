import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** Where both hosts keep settings and backups. */
export function homeFolder(): string {
  return resolve(process.env.MAZEWRIGHT_HOME || envPaths('mazewright', { suffix: '' }).data);
}
