import type { PanelSection } from '../../extensions';
import Score from './Score.svelte';

export const score: PanelSection = { id: 'score', order: 50, title: 'Score', component: Score };
