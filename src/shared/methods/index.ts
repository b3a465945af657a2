import { Table } from '../table';
import type { Method } from './method';

const folders = import.meta.glob<Record<string, Method>>('./*/index.ts', { eager: true });

export const methods = new Table(
  'method',
  Object.values(folders).flatMap((folder) => Object.values(folder)),
);

/** The method that a genome's text names, if it names one. */
export function methodClaiming(text: string): Method | undefined {
  return methods.all.find((method) => method.claims?.(text));
}
