import type { Command } from '../extensions';
import SavedFitnesses from '../left/fitness/SavedFitnesses.svelte';
import { favouritesOf } from '../tabs/run/favourites.svelte';

const menu = 'Maze';

export const exploreCommands: Command[] = [
  {
    id: 'breed',
    label: 'Breed from Favourites',
    menu,
    order: 15,
    enabled: (editor) => favouritesOf(editor).all.length > 0,
    run: (editor) => favouritesOf(editor).breed(),
  },
  {
    id: 'map',
    label: 'Map of Alternatives',
    menu,
    order: 40,
    run: ({ view }) => view.openTab('map'),
  },
  { id: 'front', label: 'Trade-offs', menu, order: 41, run: ({ view }) => view.openTab('front') },
  {
    id: 'fitnesses',
    label: 'Save or Load a Fitness…',
    menu,
    order: 210,
    run: ({ dialogs }) => dialogs.open(SavedFitnesses, {}),
  },
];
