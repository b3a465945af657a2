import { exportsOf, type BottomTab } from '../extensions';

export const bottomTabs = exportsOf<BottomTab>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
