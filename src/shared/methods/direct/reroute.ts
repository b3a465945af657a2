// A mutation for long routes. The child is one corridor that never touches itself, so it is
// solvable and has no short cuts, where nine in ten children of a blind flip are cut in two.
import { remembered, solutionOf } from '../../maze/analysis';
import { Flood } from '../../maze/flood';
import type { Random } from '../../search/random';
import type { Blocks } from '../tiles/bits';
import type { Board } from '../tiles/board';
import { flipPatch } from '../tiles/patch';

const LONGEST_STRETCH = 25;
/** How many more tiles a detour may have than the stretch that it replaces. */
const MOST_GROWTH = 6;
/** Tiles that one search for a detour may try. */
const SEARCH_EFFORT = 40;
/** Lets a map whose checkpoints lie on parallel routes change too. */
const PATCH_CHANCE = 0.01;

interface Corridor {
  route: readonly number[];
  /** Everything but the route is blocked. */
  blocks: Blocks;
}

export function rerouteMutation(board: Board): (blocks: Blocks, random: Random) => Blocks {
  const { layout, site } = board;
  const detours = new DetourFinder(board);
  // Pinned floors and further goals can offer a shorter way than the corridor.
  const corridorIsSolution =
    board.hasStart && board.hasGoals && site.goals.length === 1 && !site.floors.includes(1);
  let newest: { blocks: Blocks; route: () => number[] } | undefined;

  const corridorOf = remembered((blocks: Blocks): Corridor => {
    const corridor =
      corridorIsSolution && newest?.blocks === blocks
        ? { blocks, route: newest.route() }
        : trace(blocks);
    detours.follow(corridor.route);
    return corridor;
  });

  function trace(blocks: Blocks): Corridor {
    const solution = solutionOf(board.build(blocks));
    const route = solution.length > 1 ? solution : straightestRoute(board);
    const onRoute = new Set(route);
    return { route, blocks: layout.pack((cell) => !onRoute.has(cell)) };
  }

  return (parent, random) => {
    const { route, blocks } = corridorOf(parent);
    if (route.length < 3 || random.chance(PATCH_CHANCE)) return flipPatch(board, parent, random);
    // Stretches may hang over the ends, or the tiles there would seldom move.
    const steps = random.between(2, LONGEST_STRETCH);
    const first = random.between(2 - steps, route.length - 3);
    const [from, to] = [Math.max(0, first), Math.min(route.length - 1, first + steps)];
    const detour = detours.find(from, to, random);
    if (!detour) return blocks;
    const child = blocks.slice();
    for (let at = from + 1; at < to; at++) layout.flip(child, route[at]);
    for (const cell of detour) layout.flip(child, cell);
    newest = { route: () => route.toSpliced(from + 1, to - from - 1, ...detour), blocks: child };
    return child;
  };
}

/** The way to the goal if no gene were a block; empty if the pins leave none. */
function straightestRoute({ site }: Board): number[] {
  const flood = new Flood().fill({ grid: site.grid, links: site.usable }, site.start);
  return flood.routeTo(flood.nearest(site.goals));
}

/** Finds another way between two tiles of a route that touches the route nowhere else. */
class DetourFinder {
  private route: readonly number[] = [];
  private readonly laid: Uint8Array;
  /** For each tile, how many laid tiles it could be entered from. */
  private readonly contacts: Int8Array;
  private readonly trail: number[] = [];
  private longest: number[] | undefined;
  private from = 0;
  private to = 0;
  private effort = 0;

  constructor(private readonly board: Board) {
    this.laid = new Uint8Array(board.site.grid.cellCount);
    this.contacts = new Int8Array(board.site.grid.cellCount);
  }

  /** Relays only the part in which the routes differ. */
  follow(route: readonly number[]): void {
    const old = this.route;
    let [head, oldEnd, end] = [0, old.length, route.length];
    while (head < Math.min(oldEnd, end) && old[head] === route[head]) head++;
    for (; head < Math.min(oldEnd, end) && old[oldEnd - 1] === route[end - 1]; end--) oldEnd--;
    for (let at = head; at < oldEnd; at++) this.lay(old[at], -1);
    for (let at = head; at < end; at++) this.lay(route[at], 1);
    this.route = route;
  }

  /** The tiles to put between two places of the route: the most that a short search finds. */
  find(from: number, to: number, random: Random): number[] | undefined {
    const { route } = this;
    this.from = from;
    this.to = to;
    this.effort = SEARCH_EFFORT;
    this.longest = undefined;
    for (let at = from + 1; at < to; at++) this.lay(route[at], -1);
    this.explore(route[from], -1, true, random);
    for (let at = from + 1; at < to; at++) this.lay(route[at], 1);
    return this.longest;
  }

  /** Tries turns before going straight: zigzags pack two tiles in three, straight lines one in two. */
  private explore(cell: number, ahead: number, retraces: boolean, random: Random): void {
    if (this.effort-- <= 0) return;
    const { sides } = this.board.site.grid;
    const draw = random.below(2 * sides);
    const turn = draw & 1 ? 1 : sides - 1;
    for (let tried = 0, side = draw >> 1; tried < sides; tried++) {
      if (side !== ahead) this.step(cell, side, retraces, random);
      side += turn;
      if (side >= sides) side -= sides;
    }
    if (ahead >= 0) this.step(cell, ahead, retraces, random);
  }

  private step(cell: number, side: number, retraces: boolean, random: Random): void {
    const { grid, usable } = this.board.site;
    if ((usable[cell] & (1 << side)) === 0) return;
    const next = grid.neighbours[cell * grid.sides + side];
    const { route, trail, from, to, contacts } = this;
    if (this.laid[next] || contacts[next] > 2) return;
    const arrives = contacts[next] === 2;
    if (arrives && !this.leadsTo(next, route[to])) return;
    retraces &&= next === route[from + trail.length + 1];
    trail.push(next);
    if (arrives) {
      if (!retraces && trail.length > (this.longest?.length ?? 0)) this.longest = trail.slice();
    } else if (trail.length < to - from + MOST_GROWTH) {
      this.lay(next, 1);
      this.explore(next, grid.onwardSides[cell * grid.sides + side], retraces, random);
      this.lay(next, -1);
    }
    trail.pop();
  }

  private leadsTo(cell: number, other: number): boolean {
    const { grid, usable } = this.board.site;
    for (let open = usable[cell]; open !== 0; open &= open - 1) {
      if (grid.neighbours[cell * grid.sides + 31 - Math.clz32(open & -open)] === other) return true;
    }
    return false;
  }

  private lay(cell: number, change: 1 | -1): void {
    const { grid, usable } = this.board.site;
    this.laid[cell] += change;
    for (let open = usable[cell]; open !== 0; open &= open - 1) {
      this.contacts[grid.neighbours[cell * grid.sides + 31 - Math.clz32(open & -open)]] += change;
    }
  }
}
