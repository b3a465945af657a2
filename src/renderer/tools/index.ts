import { exportsOf, type Tool } from '../extensions';

export const toolTable = exportsOf<Tool>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
