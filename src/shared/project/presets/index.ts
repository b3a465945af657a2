import { Table } from '../../table';
import type { Preset } from '../preset';

export const DEFAULT_PRESET = 'classic';

const files = import.meta.glob<Record<string, Preset[]>>(['./*.ts', '!./index.ts'], {
  eager: true,
});

export const presets = new Table(
  'preset',
  Object.values(files)
    .flatMap((file) => Object.values(file).flat())
    .sort((a, b) => Number(b.name === DEFAULT_PRESET) - Number(a.name === DEFAULT_PRESET)),
);
