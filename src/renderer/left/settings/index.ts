import type { PanelSection } from '../../extensions';
import MethodSettings from './MethodSettings.svelte';
import SearchSettings from './SearchSettings.svelte';

export const settings: PanelSection[] = [
  { id: 'method', order: 70, title: 'Method settings', component: MethodSettings, folded: true },
  { id: 'search', order: 80, title: 'Search settings', component: SearchSettings, folded: true },
];
