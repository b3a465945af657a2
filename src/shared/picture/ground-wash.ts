import type { Maze } from '../maze/maze';

/**
 * How far ground fades towards the floor's colour. Ground is the same in both palettes, and thin
 * walls, dark in one and light in the other, would be lost on it at full strength.
 */
export function groundWashOf({ ground, style, details }: Maze): number {
  return ground && style === 'walls' && !details?.hiddenWalls ? 0.3 : 0;
}
