import type { PanelSection } from '../../extensions';
import Browse from './Browse.svelte';
import Presets from './Presets.svelte';

export const presetSection: PanelSection = {
  id: 'presets',
  order: 10,
  title: 'Presets',
  component: Presets,
  actions: Browse,
};
