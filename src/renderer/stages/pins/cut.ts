import { remembered } from '../../../shared/maze/analysis';
import { hasPins } from '../../../shared/maze/field';
import { isSideView } from '../../../shared/maze/side-view';
import { cutOf, type Cut } from '../../../shared/picture/pins';
import type { Editor } from '../../editor/editor';

const rememberedCut = remembered(cutOf);

/** Tile maps and contest mazes have sealed pockets by nature, so those show only once drawn on. */
export function shownCut({ view, document }: Editor): Cut | undefined {
  const { maze } = view;
  if (maze.style === 'drawing' || isSideView(maze) || !hasPins(document.field)) return undefined;
  const cut = rememberedCut(maze);
  return maze.style === 'walls' || view.tool !== 'select' || cut?.goalIsCut ? cut : undefined;
}
