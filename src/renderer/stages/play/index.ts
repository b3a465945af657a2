import type { StageLayer } from '../../extensions';
import PlayStage from './PlayStage.svelte';
import { playedSource } from './sources';

export const play: StageLayer = {
  id: 'play',
  order: 0,
  place: 'window',
  when: (editor) => playedSource(editor) !== undefined,
  component: PlayStage,
};
