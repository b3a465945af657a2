import type { StageLayer } from '../../extensions';
import Notices from './Notices.svelte';

export const notices: StageLayer = { id: 'notices', order: 90, place: 'over', component: Notices };
