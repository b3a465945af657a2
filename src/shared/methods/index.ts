import { Table } from '../table';
import type { Method } from './method';
import { carve } from './carve';
import { chromatic } from './chromatic';
import { platformer, floorplan } from './codons';
import { direct } from './direct';
import { free } from './free';
import { grow } from './grow';
import { heights } from './heights';
import { mission, placedMission } from './mission';
import { mosaic } from './mosaic';
import { negative } from './negative';
import { passages } from './passages';
import { positive } from './positive';
import { rooms } from './rooms';
import { terrain, dressing } from './terrain';
import { trace } from './trace';

export const methods = new Table('method', [
  carve,
  passages,
  trace,
  grow,
  rooms,
  mission,
  placedMission,
  free,
  chromatic,
  platformer,
  floorplan,
  direct,
  heights,
  mosaic,
  negative,
  positive,
  terrain,
  dressing,
]);

/** The method that a genome's text names, if it names one. */
export function methodClaiming(text: string): Method | undefined {
  return methods.all.find((method) => method.claims?.(text));
}
