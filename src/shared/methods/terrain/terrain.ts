// The steps of the "Dules" example: coarse map, terrain, space graph, mission, objects.
import { InputError } from '../../errors';
import type { Grammar } from '../../grammar/grammar';
import { inspectedRules } from '../../grammar/inspection';
import { fail } from '../../grammar/lines';
import { parseGrammar } from '../../grammar/parse';
import { NO_CELL } from '../../maze/grid';
import { SOLID, type Maze } from '../../maze/maze';
import type { Site } from '../../maze/site';
import { deriveSeed } from '../../search/random';
import { Board } from '../../tile-grammar/board';
import { inspectTiles, sceneryOf } from '../../tile-grammar/scenery';
import { grammarStepOf, parseScript, sourceOf, type Script } from '../../tile-grammar/script';
import { checkFieldSize, stagesOf, type Stage } from '../../tile-grammar/stages';
import {
  WEIGHT_CHANGE_CHANCE,
  withMapChange,
  withRowsOf,
  withShuffledMap,
  withWeightChange,
} from '../../tile-grammar/variation';
import type { Workshop } from '../method';
import { ISLAND } from './island';
import { Land, LAND_TILES } from './land';
import { deriveQuest } from './quest';
import { sketchOf } from './space-graph';
import { World } from './world';

interface Terrain {
  script: Script;
  mission?: Grammar;
}

const DIALECT = { name: 'terrain', grammarStep: 'mission', ownTiles: LAND_TILES };

function parse(text: string): Terrain {
  const script = parseScript(text, DIALECT);
  if (script.map.length === 0) {
    throw new InputError('The grammar has no map. Add rows such as "map: ~~..~" below the tiles.');
  }
  const step = grammarStepOf(script);
  if (step?.lines.length === 0) fail(step.at, 'Follow this with "axiom: k l" and "iterations: 0".');
  return { script, mission: step && parseGrammar(sourceOf(step), DIALECT.grammarStep) };
}

export function terrainWorkshop(site: Site, areaSize: number): Workshop<Terrain> {
  const { width, height } = site.grid;
  checkFieldSize(site.grid);

  /** Runs the stages up to `stop`. */
  function grow({ script, mission }: Terrain, seed: number, stop = Infinity) {
    const used = new Uint8Array(script.lines.length);
    const at = grammarStepOf(script)?.at;
    const quest = mission && at && deriveQuest(mission, deriveSeed(seed, -1), at);
    const tasks = quest?.tasks ?? [];
    let zooms = script.steps.reduce(
      (sum, step) => sum + (step.kind === 'zoom' ? step.count : 0),
      0,
    );
    const size = () => ({
      width: Math.ceil(width / 2 ** zooms),
      height: Math.ceil(height / 2 ** zooms),
    });
    const zoomed = () => (zooms--, size());
    let world: World | undefined;
    const analysis: Stage = {
      caption: 'The space graph: areas of land, and the passes between them',
      run: (board) => (world = new World(new Land(site, board), tasks, areaSize)).land.board,
    };
    const plotting: Stage = {
      caption: `The mission: ${tasks.join(', ')}`,
      run: (board) => (world?.placeMission(), board),
    };
    const stages = script.steps.flatMap((step, index) =>
      step.kind === 'grammar'
        ? [analysis, plotting]
        : stagesOf(step, { seed: deriveSeed(seed, index), used, zoomed }),
    );
    if (!at)
      stages.push({ ...analysis, caption: 'The land is joined, and gets a start and a goal' });

    let board = coarseBoard(script).stretched(size().width, size().height);
    const done = stages.slice(0, stop);
    for (const stage of done) board = stage.run(board);
    if (zooms > 0)
      board = board.resampled(width, height, (x, y) => (y >> zooms) * board.width + (x >> zooms));
    const maze = mazeOf(world?.land ?? new Land(site, board), world, quest?.asked ?? 0);
    if (world?.graph && done.at(-1) === analysis) {
      maze.details = { ...maze.details, spaceSketch: sketchOf(world.land, world.graph) };
    }
    return { maze, board, used, quest, steps: stages.length, caption: done.at(-1)?.caption };
  }

  const island = parse(ISLAND).script;
  return {
    parse,
    print: ({ script }) => script.text,
    create: (random) => parse(withShuffledMap(island, random)),
    mutate: ({ script }, random) =>
      parse(
        (random.chance(WEIGHT_CHANGE_CHANCE) ? withWeightChange : withMapChange)(script, random),
      ),
    cross: (mother, father, random) => parse(withRowsOf(mother.script, father.script, random)),
    build: (terrain, seed) => grow(terrain, seed).maze,
    inspect(terrain, seed, step) {
      const whole = grow(terrain, seed);
      const {
        maze,
        board,
        caption = 'The coarse map',
      } = step === undefined ? whole : grow(terrain, seed, step);
      const { rules, trail } = inspectTiles(terrain.script, board, whole.used, site.grid, 0);
      // The mission's productions never evolve, so they have no lock.
      const productions = terrain.mission
        ? inspectedRules(terrain.mission, whole.quest?.used ?? [])
        : [];
      rules.push(...productions.map(({ line, used }) => ({ line, used })));
      return { maze, steps: whole.steps, preview: caption, rules, trail };
    },
  };
}

function coarseBoard({ map, tiles }: Script): Board {
  const board = new Board(map[0].tiles.length, map.length, tiles);
  map.forEach((row, y) => {
    board.top.set(row.tiles, y * board.width);
    board.authors.fill(row.index, y * board.width, (y + 1) * board.width);
  });
  return board;
}

function mazeOf(land: Land, world: World | undefined, tasksAsked: number): Maze {
  land.relink();
  const { site, board, cells, links } = land;
  const { ground, items, tileLooks } = sceneryOf(board, cells);
  const mission = world?.items ?? [];
  let solidTiles = 0;
  for (let cell = 0; cell < cells.length; cell++)
    solidTiles += +(cells[cell] === SOLID && site.cells[cell] !== SOLID);
  return {
    grid: site.grid,
    style: 'tiles',
    cells,
    links,
    start: world?.start ?? NO_CELL,
    goals: world?.goals ?? [],
    checkpoints: site.checkpoints,
    entrances: site.field.entrances,
    ground,
    items: [...items, ...mission],
    details: { tileLooks, landscape: true },
    facts: {
      landShare: 1 - solidTiles / site.openCells,
      terrainBalance: balanceOf(ground.cells),
      spaceAreas: world?.graph?.areas.length ?? 0,
      dugTiles: land.dugTiles,
      fenceLength: world?.fenceLength ?? 0,
      tasksPlaced: tasksAsked === 0 ? 1 : mission.length / tasksAsked,
      stackedTiles: items.length,
    },
  };
}

/** The inverse Simpson index: n kinds in equal parts give n. */
function balanceOf(ground: Uint8Array): number {
  const counts = new Int32Array(256);
  for (let cell = 0; cell < ground.length; cell++) counts[ground[cell]]++;
  const covered = ground.length - counts[0];
  return covered && covered ** 2 / counts.subarray(1).reduce((sum, count) => sum + count ** 2, 0);
}
