import { exportsOf, type PanelSection } from '../extensions';

export const leftSections = exportsOf<PanelSection>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
