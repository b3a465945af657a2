import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
import type { Level } from '../../../shared/project/level';
import type { Command } from '../../extensions';

function freshName(library: readonly Level[]): string {
  const names = new Set(library.map(({ name }) => name));
  let number = library.length + 1;
  while (names.has(`Maze ${number}`)) number++;
  return `Maze ${number}`;
}

export const keep: Command = {
  id: 'keep',
  label: 'Keep in Library',
  menu: 'Maze',
  order: 300,
  shortcut: 'Mod+D',
  button: { icon: BookmarkPlus, place: 'top', label: 'Keep' },
  run({ document, view, toasts }) {
    const { level, library } = document;
    const twin = library.find(({ maze, design }) => maze === level.maze && design === level.design);
    if (twin) toasts.info(`This maze is already in the library, as “${twin.name}”.`);
    else
      document.editLibrary('Keep maze', () => [...library, { ...level, name: freshName(library) }]);
    view.openTab('library');
  },
};
