import type { Field } from '../../../../shared/maze/field';
import { NO_CELL, type Point } from '../../../../shared/maze/grid';
import { pointsBetween } from '../../../../shared/maze/pen';
import { Easel } from '../../../../shared/maze/easel';
import type { Editor } from '../../../editor/editor';
import type { ToolEvent } from '../../../extensions';

/** The edits between one press and its release, which are one undo step. */
export class Stroke {
  /** Whether it has drawn anything, which tells a drag from a click. */
  drew = false;
  private readonly gesture = Symbol();
  private last: Point;

  constructor(
    private readonly editor: Editor,
    private readonly label: string,
    readonly first: ToolEvent,
  ) {
    this.last = first.point;
  }

  /** The pointer's path since the last call. */
  pathTo({ point }: ToolEvent): Point[] {
    const path = pointsBetween(this.last, point);
    this.last = point;
    return path;
  }

  draw(change: (easel: Easel) => Field): void {
    const { document } = this.editor;
    const field = change(easelOf(this.editor));
    this.drew = true;
    if (JSON.stringify(field) === JSON.stringify(document.field)) return;
    document.editField(this.label, field, this.gesture);
  }

  cancel(): void {
    this.editor.document.cancel(this.gesture);
  }
}

export function easelOf({ view, document }: Editor): Easel {
  return new Easel(view.maze, document.field);
}

/** The keyboard's cursor points at the exact centre of a cell, and so at none of its sides. */
export function isCentred({ view }: Editor, { cell, point }: ToolEvent): boolean {
  if (cell === NO_CELL) return false;
  const { x, y } = view.maze.grid.centre(cell);
  return x === point.x && y === point.y;
}
