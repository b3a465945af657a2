import type { PanelSection } from '../../extensions';
import Actions from './Actions.svelte';
import Builder from './Builder.svelte';

export const fitness: PanelSection = {
  id: 'fitness',
  order: 30,
  title: 'Fitness',
  component: Builder,
  actions: Actions,
};
