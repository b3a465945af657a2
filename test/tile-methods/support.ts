import { fieldSchema } from '../../src/shared/maze/field';
import { toData } from '../../src/shared/maze/data';
import { methods } from '../../src/shared/methods';
import { resolveSettings } from '../../src/shared/settings';
import { binaryRowsOf } from '../../tools/twins/checkpoints';

export function workshopOf(name, field, settings = {}) {
  const method = methods.get(name);
  return method.prepare(fieldSchema.parse(field), resolveSettings(method.settings, settings), 1);
}

export function built(name, field, text, settings = {}) {
  const workshop = workshopOf(name, field, settings);
  return workshop.build(workshop.parse(text), 1);
}

/** The maze that rows of "." and "#" show. */
export function tileMaze(rows, field = {}) {
  return built('direct', { width: rows[0].length, height: rows.length, ...field }, rows.join('\n'));
}

export const tilesOf = (maze) => binaryRowsOf(toData(maze).rows);
