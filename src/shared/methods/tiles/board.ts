import { OPEN, SOLID, type Maze } from '../../maze/maze';
import { frameOf, type Site } from '../../maze/site';
import { BitLayout, type Blocks } from './bits';

/** Turns blocks into a tile map that obeys the field. The methods only say where blocks go. */
export class Board {
  readonly layout: BitLayout;
  /** Tiles that may be open: not masked and not pinned solid. */
  readonly allowed: Int32Array;
  /** Tiles that are open whatever the genome says: pinned floors, and a placed start or goal. */
  readonly kept: Int32Array;
  readonly hasStart: boolean;
  readonly hasGoals: boolean;
  private readonly cells: Uint8Array;
  private readonly links: Uint8Array;

  constructor(readonly site: Site) {
    const { grid, field, start, goals } = site;
    this.layout = new BitLayout(grid);
    this.hasStart = field.start !== undefined;
    this.hasGoals = field.goals.length > 0;
    const ends = new Set([...(this.hasStart ? [start] : []), ...(this.hasGoals ? goals : [])]);
    this.allowed = Int32Array.from(this.layout.pack((cell) => site.cells[cell] === OPEN));
    this.kept = Int32Array.from(this.layout.pack((cell) => !!site.floors[cell] || ends.has(cell)));
    this.cells = new Uint8Array(grid.cellCount);
    this.links = new Uint8Array(grid.cellCount);
  }

  /** Where the field places no start or goal, they are the first and the last open tile. */
  build(blocks: Blocks): Maze {
    const { site, cells, links, kept } = this;
    const { places } = this.layout;
    const { neighbours, sides, cellCount } = site.grid;
    const { usable, cells: siteCells } = site;
    for (let cell = 0; cell < cellCount; cell++) {
      const place = places[cell];
      const blocked = ((blocks[place >> 5] & ~kept[place >> 5]) >> place) & 1;
      cells[cell] = siteCells[cell] === OPEN ? OPEN - blocked * (OPEN - SOLID) : siteCells[cell];
    }
    for (let cell = 0; cell < cellCount; cell++) {
      let joined = 0;
      for (let rest = usable[cell]; rest !== 0; rest &= rest - 1) {
        const side = 31 - Math.clz32(rest & -rest);
        joined |= +(cells[neighbours[cell * sides + side]] === OPEN) << side;
      }
      links[cell] = joined & -(cells[cell] === OPEN);
    }
    const maze: Maze = { style: 'tiles', cells, links, facts: {}, ...frameOf(site) };
    if (!this.hasStart) maze.start = cells.indexOf(OPEN);
    if (!this.hasGoals) maze.goals = [cells.lastIndexOf(OPEN)].filter((cell) => cell >= 0);
    return maze;
  }
}
