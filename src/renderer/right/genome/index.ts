import type { PanelSection } from '../../extensions';
import Actions from './Actions.svelte';
import Genome from './Genome.svelte';

export const genome: PanelSection = {
  id: 'genome',
  order: 10,
  title: ({ document }) => document.method.language.title,
  component: Genome,
  actions: Actions,
};
