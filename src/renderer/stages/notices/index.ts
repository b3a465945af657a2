import type { StageLayer } from '../../extensions';
import Notices from './Notices.svelte';
import Shortfalls from './Shortfalls.svelte';

export const notices: StageLayer[] = [
  { id: 'notices', order: 90, place: 'over', component: Notices },
  { id: 'shortfalls', order: 90, place: 'below', component: Shortfalls },
];
