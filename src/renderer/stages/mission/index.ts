import { spotlightOn } from '../../../shared/mission/guide';
import { hasMission } from '../../../shared/mission/record';
import type { Editor } from '../../editor/editor';
import type { StageLayer } from '../../extensions';
import MissionGraph from './MissionGraph.svelte';
import { GRAPH_PREFERENCE, studyOf } from './study.svelte';

const when = ({ document, preferences }: Editor) =>
  hasMission(document.maze) && preferences.get(GRAPH_PREFERENCE, true);

export const missionStages: StageLayer[] = [
  { id: 'mission-graph', order: 20, when, place: 'beside', component: MissionGraph },
  {
    id: 'selected-task',
    order: 70,
    when,
    place: 'canvas',
    shapes(editor) {
      const { selected, partners } = studyOf(editor);
      const { maze, palette } = editor.view;
      return selected ? spotlightOn(maze, selected, partners, palette.start) : [];
    },
  },
];
