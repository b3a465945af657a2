import { exportsOf, type Command, type CommandSource } from '../extensions';

export const commandTable = exportsOf<Command | CommandSource>(
  import.meta.glob(['./*.ts', './*/index.ts', '!./index.ts'], { eager: true }),
);
