// Tile rules over a dungeon that another method builds.
import { InputError } from '../../errors';
import { fail, headerOf, linesOf } from '../../grammar/lines';
import { linkOpenTiles, OPEN, type Maze } from '../../maze/maze';
import type { Site } from '../../maze/site';
import { deriveSeed } from '../../search/random';
import { Board } from '../../tile-grammar/board';
import { cellsOf, fixedCells, inspectTiles, sceneryOf } from '../../tile-grammar/scenery';
import { parseScript, sourceOf, type GrammarStep, type Script } from '../../tile-grammar/script';
import { checkFieldSize, stagesOf } from '../../tile-grammar/stages';
import type { Tile } from '../../tile-grammar/tiles';
import { WEIGHT_CHANGE_CHANCE, withWeightChange } from '../../tile-grammar/variation';
import type { Workshop } from '../method';
import { RUIN } from './ruin';

interface Dressed<Plan> {
  script: Script;
  step: GrammarStep;
  plan: Plan;
}

const OWN_TILES: Tile[] = [
  { symbol: '', name: 'wall', solid: true },
  { symbol: '', name: 'floor', solid: false },
];
const DIALECT = { name: 'dungeon', grammarStep: 'dungeon', ownTiles: OWN_TILES };

export function dressingWorkshop<Plan>(
  site: Site,
  digger: Workshop<Plan>,
): Workshop<Dressed<Plan>> {
  checkFieldSize(site.grid);

  function parse(text: string): Dressed<Plan> {
    const script = parseScript(text, DIALECT);
    const [step] = script.steps;
    if (script.map.length > 0)
      fail(script.map[0].piece, 'The dungeon is the map. Remove this row.');
    if (step?.kind !== 'grammar' || step.lines.length === 0) {
      const reason = 'Begin with "step: dungeon", followed by the L-system of the rooms.';
      throw step ? fail(step.at, reason) : new InputError(reason);
    }
    return { script, step, plan: digger.parse(sourceOf(step)) };
  }

  /** The `turtle:` line is left out, or the text would be taken for a plain dungeon's. */
  function withPlan({ script, step }: Dressed<Plan>, plan: Plan): Dressed<Plan> {
    const fresh = linesOf(digger.print(plan)).filter(
      (line) => headerOf(line)?.key.text !== 'turtle',
    );
    const [first, last] = [step.lines[0].line, step.lines[step.lines.length - 1].line];
    const lines = script.text.split('\n');
    lines.splice(first - 1, last - first + 1, ...fresh.map(({ text }) => text));
    return parse(lines.join('\n'));
  }

  function dress({ script }: Dressed<Plan>, bare: Maze, seed: number, stop?: number) {
    const used = new Uint8Array(script.lines.length);
    const stages = script.steps.flatMap((step, index) =>
      step.kind === 'grammar' ? [] : stagesOf(step, { seed: deriveSeed(seed, index), used }),
    );
    const board = boardOf(bare, script.tiles);
    const held = [bare.start, ...bare.goals, ...bare.checkpoints];
    board.fixed = fixedCells(site, held.concat(bare.items?.map(({ cell }) => cell) ?? []));
    const done = stages.slice(0, stop);
    for (const stage of done) stage.run(board);

    const cells = cellsOf(board, site.cells);
    const links = new Uint8Array(cells.length);
    linkOpenTiles(site.grid, cells, links);
    for (let cell = 0; cell < links.length; cell++) links[cell] &= bare.links[cell];
    const { ground, items, tileLooks } = sceneryOf(board, cells, bare.ground);
    const maze: Maze = {
      ...bare,
      cells,
      links,
      ground,
      items: [...items, ...(bare.items ?? [])],
      details: { ...bare.details, tileLooks },
      facts: { ...bare.facts, stackedTiles: items.length },
    };
    return { maze, board, used, steps: stages.length, caption: done.at(-1)?.caption };
  }

  const ruin = parse(RUIN);
  return {
    parse,
    print: ({ script }) => script.text,
    refusal: ({ plan }) => digger.refusal?.(plan),
    create: (random) => withPlan(ruin, digger.mutate(ruin.plan, random)),
    mutate: (parent, random) =>
      random.chance(WEIGHT_CHANGE_CHANCE)
        ? parse(withWeightChange(parent.script, random))
        : withPlan(parent, digger.mutate(parent.plan, random)),
    cross: (mother, father, random) =>
      withPlan(mother, digger.cross(mother.plan, father.plan, random)),
    build: (dressed, seed) => dress(dressed, digger.build(dressed.plan, seed), seed).maze,
    inspect(dressed, seed, step) {
      const dug = digger.inspect?.(dressed.plan, seed);
      const bare = dug?.maze ?? digger.build(dressed.plan, seed);
      const whole = dress(dressed, bare, seed);
      const { maze, board, caption } =
        step === undefined ? whole : dress(dressed, bare, seed, step);
      const tiles = inspectTiles(
        dressed.script,
        board,
        whole.used,
        site.grid,
        dug?.rules.length ?? 0,
      );
      return {
        maze,
        steps: whole.steps,
        preview: caption ?? 'The bare dungeon',
        rules: [...(dug?.rules ?? []), ...tiles.rules],
        trail: [...(dug?.trail ?? []), ...tiles.trail],
      };
    },
  };
}

/** A room's cells get the tile named after its kind, and corridors "corridor", or else "floor". */
function boardOf({ grid, cells, ground }: Maze, tiles: readonly Tile[]): Board {
  const board = new Board(grid.width, grid.height, tiles);
  const named = (name: string, solid = false) =>
    tiles.findIndex((tile) => tile.name === name && tile.solid === solid);
  const floors = ['corridor', ...(ground?.kinds ?? []).map(({ name }) => name)]
    .map((name) => named(name.toLowerCase().replaceAll(' ', '_')))
    .map((tile) => (tile < 0 ? named('floor') : tile));
  const wall = named('wall', true);
  for (let cell = 0; cell < cells.length; cell++) {
    board.top[cell] = cells[cell] === OPEN ? floors[ground?.cells[cell] ?? 0] : wall;
  }
  return board;
}
