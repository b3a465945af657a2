import { z } from 'zod';
import { LIMITS } from '../limits';

const side = z.int().min(2).max(LIMITS.fieldSide);
export const spotSchema = z.object({ x: z.int(), y: z.int() });
export const areaSchema = spotSchema.extend({ width: z.int().min(1), height: z.int().min(1) });
const edgeSchema = spotSchema.extend({ side: z.int().min(0).max(5) });

/** Hand edits. Every method builds around them, so they survive evolution. */
const pinsSchema = z.object({
  /** Thin walls that stay up. */
  walls: z.array(edgeSchema).default([]),
  /** Thin walls that stay down. */
  passages: z.array(edgeSchema).default([]),
  /** Open areas with no walls inside. */
  rooms: z.array(areaSchema).default([]),
  /** Cells that stay solid. */
  blocks: z.array(spotSchema).default([]),
  /** Cells that stay open. */
  floors: z.array(spotSchema).default([]),
});

export const MASKED = '#';

/** What the designer fixes before any method runs. */
export const fieldSchema = z.object({
  grid: z.string().default('square'),
  width: side,
  height: side,
  /** Without one, the method chooses: the first cell, unless it knows better. */
  start: spotSchema.optional(),
  /** Without any, the method chooses: the last cell, unless it knows better. */
  goals: z.array(spotSchema).default([]),
  checkpoints: z.array(spotSchema).default([]),
  /** Rows of characters; MASKED takes a cell out of the field. Missing cells are in. */
  mask: z.array(z.string()).default([]),
  pins: pinsSchema.prefault({}),
  entrances: z.boolean().default(false),
});

export type Field = z.output<typeof fieldSchema>;
export type Pins = Field['pins'];

export function hasPins({ pins, mask }: Field): boolean {
  return mask.length > 0 || Object.values(pins).some((list) => list.length > 0);
}

/** The same field at another size: the mask is stretched and markers keep their relative place. */
export function resizeField(field: Field, width: number, height: number): Field {
  const stretch = (value: number, from: number, to: number) =>
    Math.round((value * (to - 1)) / (from - 1));
  const move = ({ x, y }: { x: number; y: number }) => ({
    x: stretch(x, field.width, width),
    y: stretch(y, field.height, height),
  });
  const maskRow = (y: number) => {
    const row = field.mask[stretch(y, height, field.height)] ?? '';
    return Array.from({ length: width }, (_, x) => row[stretch(x, width, field.width)] ?? '.');
  };
  return {
    ...field,
    width,
    height,
    start: field.start && move(field.start),
    goals: field.goals.map(move),
    checkpoints: field.checkpoints.map(move),
    mask: field.mask.length ? Array.from({ length: height }, (_, y) => maskRow(y).join('')) : [],
  };
}
