import type { StageLayer } from '../../extensions';
import FileDrop from '../../library/FileDrop.svelte';
import { LIBRARY_MODE } from '../../library/shelf.svelte';
import Browser from './Browser.svelte';

export const libraryLayers: StageLayer[] = [
  {
    id: 'library',
    order: 20,
    place: 'window',
    when: ({ view }) => view.mode === LIBRARY_MODE,
    component: Browser,
  },
  { id: 'file-drop', order: 900, place: 'over', component: FileDrop },
];
