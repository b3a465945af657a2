import { Table } from '../../table';
import type { Strategy } from '../strategy';

const files = import.meta.glob<Record<string, Strategy>>(['./*.ts', '!./index.ts'], {
  eager: true,
});

export const strategies = new Table(
  'search strategy',
  Object.values(files).flatMap((file) => Object.values(file)),
);
