import type { Random } from '../search/random';
import type { Setting } from '../settings';
import { link, PASSAGE_COUNT } from './maze';
import type { Site } from './site';

export const braidSetting = {
  kind: 'share',
  label: 'Loops',
  help: 'The share of dead ends that are knocked through, which gives the maze other routes.',
  default: 0,
  min: 0,
  max: 1,
} satisfies Setting;

/** Opens one more wall at about this share of the dead ends, and reports each to `onOpen`. */
export function braid(
  { grid, usable }: Site,
  links: Uint8Array,
  share: number,
  random: Random,
  onOpen?: (cell: number, side: number) => void,
): void {
  if (share === 0) return;
  for (let cell = 0; cell < grid.cellCount; cell++) {
    const walls = usable[cell] & ~links[cell];
    if (PASSAGE_COUNT[links[cell]] !== 1 || walls === 0 || !random.chance(share)) continue;
    const side = randomSide(walls, random);
    link(grid, links, cell, side);
    onOpen?.(cell, side);
  }
}

/** One of the sides whose bit is set. */
export function randomSide(sides: number, random: Random): number {
  for (let skip = random.below(PASSAGE_COUNT[sides]); skip > 0; skip--) sides &= sides - 1;
  return 31 - Math.clz32(sides & -sides);
}
