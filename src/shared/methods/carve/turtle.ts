import type { Turtle } from '../../grammar/turtle';
import { braid } from '../../maze/braid';
import { Digging } from '../../maze/digging';
import { withoutStrokes } from '../../maze/field';
import { isLinked, OPEN } from '../../maze/maze';
import { Mender } from '../../maze/mender';
import { shapeOf } from '../../maze/shape';
import { frameOf, siteOf, type Site } from '../../maze/site';
import { copiesUnder } from '../../maze/symmetry';
import { Random } from '../../search/random';
import { Walker } from './walker';

export interface CarveSettings {
  symbolsPerCell: number;
  braid: number;
}

/**
 * The site that the turtle walks: the field before anything was drawn on it. A turtle that met a
 * pin would turn away and redraw all that follows, so strokes are laid over its maze instead.
 */
function draftSiteOf(site: Site): Site {
  const field = withoutStrokes(site.field);
  if (field === site.field) return site;
  const { grid } = site;
  const shape = shapeOf(field, grid, grid.cellAt, copiesUnder(grid, field.symmetry).cells);
  return shape.indexOf(OPEN) === shape.lastIndexOf(OPEN) ? site : siteOf(field);
}

/** Opens a wall only on the way into a new cell, so what it carves never has a loop. */
export function carveTurtle(site: Site, settings: CarveSettings): Turtle {
  const { grid } = site;
  const draft = draftSiteOf(site);
  const walker = new Walker(draft);
  const digging = new Digging(draft);
  const mender = draft !== site || site.mirrors.length > 0 ? new Mender(site) : undefined;

  return {
    name: 'carve',
    symbolBudget: draft.openCells * settings.symbolsPerCell,
    draw(word, seed, record) {
      const opened: [cell: number, side: number, position: number][] = [];
      const onOpen =
        record &&
        ((cell: number, side: number, position = -1) => opened.push([cell, side, position]));
      digging.restart(draft.start);
      walker.walk(word, digging.visited, (cell, side, position) => {
        digging.open(cell, side);
        onOpen?.(cell, side, position);
        return digging.count < draft.openCells;
      });
      const carvedShare = digging.count / draft.openCells;
      const random = new Random(seed);
      digging.fillRest(random, onOpen);
      const links = mender?.mend(digging.links) ?? digging.links;
      braid(site, links, settings.braid, random, onOpen);
      for (const [cell, side, position] of opened) {
        if (!isLinked(links, cell, side)) continue;
        record?.(
          grid.centre(cell),
          grid.centre(grid.neighbours[cell * grid.sides + side]),
          position,
        );
      }
      return { ...frameOf(site), style: 'walls', cells: site.cells, links, facts: { carvedShare } };
    },
  };
}
