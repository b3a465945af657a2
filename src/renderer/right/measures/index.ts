import type { PanelSection } from '../../extensions';
import Measures from './Measures.svelte';

export const measureSection: PanelSection = {
  id: 'measures',
  order: 60,
  title: 'Measures',
  component: Measures,
};
