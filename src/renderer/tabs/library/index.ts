import type { BottomTab } from '../../extensions';
import Library from './Library.svelte';

export const library: BottomTab = {
  id: 'library',
  order: 50,
  title: 'Library',
  component: Library,
  count: ({ document }) => document.library.length,
};
