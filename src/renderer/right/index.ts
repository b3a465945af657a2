import { exportsOf, type PanelSection } from '../extensions';

export const rightSections = exportsOf<PanelSection>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
