import type { Command } from '../extensions';
import SavedFitnesses from '../left/fitness/SavedFitnesses.svelte';
import { favouritesOf } from '../tabs/run/favourites.svelte';

const menu = 'Maze';

const showing =
  (tab: string): Command['run'] =>
  ({ view }) => {
    view.mode = 'edit';
    view.openTab(tab);
  };

export const exploreCommands: Command[] = [
  {
    id: 'breed',
    label: 'Breed from Favourites',
    hint: 'Evolve from the candidates that you starred.',
    menu,
    order: 12,
    enabled: (editor) => favouritesOf(editor).all.length > 0,
    run: (editor) => favouritesOf(editor).breed(),
  },
  { id: 'map', label: 'Map of Alternatives', menu: 'View', order: 200, run: showing('map') },
  { id: 'front', label: 'Trade-offs', menu: 'View', order: 210, run: showing('front') },
  {
    id: 'fitnesses',
    label: 'Save or Load a Fitness…',
    menu,
    order: 250,
    run: ({ dialogs }) => dialogs.open(SavedFitnesses, {}),
  },
];
