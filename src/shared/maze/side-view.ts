import { z } from 'zod';
import type { Maze } from './maze';

const sideViewSchema = z.object({
  /** The way across, or as far as it leads, as x, y pairs in drawing units. */
  path: z.array(z.number()),
  /** The cells that the player stands on along the way. Empty if the level cannot be crossed. */
  stops: z.array(z.int()),
});

export type SideView = z.output<typeof sideViewSchema>;

/** A level seen from the side. Its open cells are air, so nothing that assumes walking applies. */
export const isSideView = (maze: Pick<Maze, 'details'>): boolean =>
  maze.details?.sideView !== undefined;

export function sideViewOf(maze: Pick<Maze, 'details'>): SideView | undefined {
  return isSideView(maze) ? sideViewSchema.safeParse(maze.details?.sideView).data : undefined;
}
