import { exportsOf, type StageLayer } from '../extensions';

export const stageLayers = exportsOf<StageLayer>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
