import type { BottomTab } from '../../extensions';
import RunStatus from './RunStatus.svelte';
import RunTab from './RunTab.svelte';

export const runTab: BottomTab = {
  id: 'run',
  order: 10,
  title: 'Evolution',
  component: RunTab,
  actions: RunStatus,
};
