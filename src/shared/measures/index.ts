import type { Maze } from '../maze/maze';
import { Table } from '../table';
import type { Measure } from './measure';

const groups = import.meta.glob<Record<string, Measure[]>>('./groups/*.ts', { eager: true });

export const measures = new Table(
  'measure',
  Object.values(groups).flatMap((group) => Object.values(group).flat()),
);

export function measuresFor(maze: Maze): Measure[] {
  return measures.all.filter((measure) => measure.appliesTo(maze));
}

/** Null where the maze has no value, or the measure does not apply to it. */
export function measureValue(measure: Measure, maze: Maze): number | null {
  const value = measure.appliesTo(maze) ? measure.of(maze) : NaN;
  return Number.isNaN(value) ? null : value;
}

export function measureAll(maze: Maze): Record<string, number | null> {
  return Object.fromEntries(
    measuresFor(maze).map((measure) => [measure.name, measureValue(measure, maze)]),
  );
}
