import type { BottomTab } from '../../extensions';
import Contents from '../../library/Contents.svelte';
import Actions from './Actions.svelte';

export const library: BottomTab = {
  id: 'library',
  order: 50,
  title: 'Library',
  component: Contents,
  actions: Actions,
  count: ({ document }) => document.library.length,
};
