import { hasMissionRules } from '../../../shared/project/missions';
import type { BottomTab } from '../../extensions';
import RulesTab from './RulesTab.svelte';

export const missionRulesTab: BottomTab = {
  id: 'mission-rules',
  order: 15,
  title: 'Rule pictures',
  when: ({ document }) => hasMissionRules(document.level),
  component: RulesTab,
};
