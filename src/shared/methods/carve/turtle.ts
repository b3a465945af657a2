import { type Recorder, type Turtle } from '../../grammar/turtle';
import { braid } from '../../maze/braid';
import { Digging } from '../../maze/digging';
import { frameOf, type Site } from '../../maze/site';
import { Random } from '../../search/random';
import { Walker } from './walker';

export interface CarveSettings {
  symbolsPerCell: number;
  braid: number;
}

/** Opens a wall only on the way into a new cell, so what it carves never has a loop. */
export function carveTurtle(site: Site, settings: CarveSettings): Turtle {
  const { grid } = site;
  const symbolBudget = site.openCells * settings.symbolsPerCell;
  const walker = new Walker(site);
  const digging = new Digging(site);

  const reporter =
    (record: Recorder) =>
    (cell: number, side: number, position = -1) =>
      record(grid.centre(cell), grid.centre(grid.neighbours[cell * grid.sides + side]), position);

  return {
    name: 'carve',
    symbolBudget,
    draw(word, seed, record) {
      const onOpen = record && reporter(record);
      digging.restart(site.start);
      walker.walk(word, digging.visited, (cell, side, position) => {
        digging.open(cell, side);
        onOpen?.(cell, side, position);
        return digging.count < site.openCells;
      });
      const carvedShare = digging.count / site.openCells;
      const random = new Random(seed);
      digging.fillRest(random, onOpen);
      const { links } = digging;
      braid(site, links, settings.braid, random, onOpen);
      return { ...frameOf(site), style: 'walls', cells: site.cells, links, facts: { carvedShare } };
    },
  };
}
