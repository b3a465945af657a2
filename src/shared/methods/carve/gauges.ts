import { Expander } from '../../grammar/expand';
import type { Grammar } from '../../grammar/grammar';
import { remembered } from '../../maze/analysis';
import { withoutStrokes } from '../../maze/field';
import type { Site } from '../../maze/site';
import type { CarveSettings } from './turtle';
import { Walker } from './walker';

/**
 * Nothing carved later can shorten the way to a cell, so the solution's length is known when the
 * turtle first reaches the goal. Most children fail on it, long before the field is full.
 */
export function carveGauges(site: Site, { braid, symbolsPerCell }: CarveSettings) {
  const isMended = site.mirrors.length > 0 || withoutStrokes(site.field) !== site.field;
  if (braid > 0 || isMended || site.goals.length > 1) return undefined;
  const { cellCount, neighbours, sides } = site.grid;
  const [goal] = site.goals;
  const expander = new Expander();
  const visited = new Uint8Array(cellCount);
  const depths = new Int32Array(cellCount);
  let walker: Walker | undefined;

  function enter(cell: number, side: number): boolean {
    const entered = neighbours[cell * sides + side];
    visited[entered] = 1;
    depths[entered] = depths[cell] + 1;
    return entered !== goal;
  }

  const solutionLength = remembered((grammar: Grammar) => {
    visited.fill(0);
    visited[site.start] = 1;
    walker ??= new Walker(site);
    walker.walk(expander.expand(grammar, site.openCells * symbolsPerCell), visited, enter);
    return visited[goal] ? depths[goal] : undefined;
  });

  return {
    solutionLength,
    solutionShare(grammar: Grammar) {
      const length = solutionLength(grammar);
      return length && length / site.openCells;
    },
  };
}
