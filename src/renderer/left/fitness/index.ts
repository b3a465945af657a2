import type { PanelSection } from '../../extensions';
import Builder from './Builder.svelte';

export const fitness: PanelSection = {
  id: 'fitness',
  order: 30,
  title: 'Fitness',
  component: Builder,
};
