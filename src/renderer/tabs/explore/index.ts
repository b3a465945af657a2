import type { BottomTab } from '../../extensions';
import FrontTab from './FrontTab.svelte';
import MapTab from './MapTab.svelte';

export const exploreTabs: BottomTab[] = [
  { id: 'map', order: 20, title: 'Alternatives', component: MapTab, tall: true },
  { id: 'front', order: 30, title: 'Trade-offs', component: FrontTab, tall: true },
];
