import type { StageLayer } from '../../extensions';
import { LIBRARY_MODE } from '../../library/shelf.svelte';
import Browser from './Browser.svelte';

export const libraryBrowser: StageLayer = {
  id: 'library',
  order: 20,
  place: 'window',
  when: ({ view }) => view.mode === LIBRARY_MODE,
  component: Browser,
};
