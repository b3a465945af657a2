import { InputError } from '../../shared/errors';
import { splitFileName } from '../../shared/formats';
import { fitnessSchema, type Requirement, type Term } from '../../shared/fitness/fitness';
import { resizeField } from '../../shared/maze/field';
import { NO_CELL, type Spot } from '../../shared/maze/grid';
import { gridOf } from '../../shared/maze/grids';
import { methods } from '../../shared/methods';
import type { Design } from '../../shared/project/design';
import { LIBRARY_EXTENSION, PROJECT_EXTENSION, readProject } from '../../shared/project/files';
import {
  readyMadeFitnesses,
  withFitness,
  withSaved,
  type NamedFitness,
} from '../../shared/project/named-fitnesses';
import { designOf } from '../../shared/project/preset';
import { presets } from '../../shared/project/presets';
import { strategies } from '../../shared/search/strategies';
import { Table } from '../../shared/table';
import { readFileSafely } from '../files/safe-files';
import { settingsFrom, type Assignment } from './assignments';
import { readLevels } from './level-files';

export interface DesignFlags {
  seed?: number;
  evaluations?: number;
  seconds?: number;
  size?: { width: number; height: number };
  maximize?: Term[];
  minimize?: Term[];
  target?: Term[];
  require?: Requirement[];
  formula?: string;
  fitness?: string;
  checkpoint?: Spot[];
  strategy?: string;
  set?: Assignment[];
}

const DEFAULT_SEED = 1;

interface Source {
  design: Design;
  seed: number;
  name: string;
  /** A library's mazes are bred from, as favourites are in the window. */
  parents?: string[];
  saved: NamedFitness[];
}

/** The design that a preset or a file gives, changed as the flags say. */
export async function designFrom(from: string, flags: DesignFlags): Promise<Source> {
  const source = await load(from);
  const changes = [
    withSize,
    withCheckpoints,
    withNamedFitness,
    withFitnessFlags,
    withSearch,
    withBudget,
  ];
  const design = changes.reduce((sofar, change) => change(sofar, flags, source), source.design);
  return { ...source, design, seed: flags.seed ?? source.seed };
}

async function load(source: string): Promise<Source> {
  const { baseName: name, extension } = splitFileName(source);
  if (presets.find(source) || !extension) {
    const preset = presets.get(source);
    return { design: designOf(preset), seed: DEFAULT_SEED, name: preset.label, saved: [] };
  }
  const levels = await readLevels(source);
  const [{ design, seed }] = levels;
  const kin = levels.filter((level) => level.design.method === design.method);
  const parents = extension === LIBRARY_EXTENSION ? kin.map(({ genome }) => genome) : undefined;
  const project =
    extension === PROJECT_EXTENSION ? readProject(await readFileSafely(source)) : undefined;
  return { design, seed, name, parents, saved: project?.savedFitnesses ?? [] };
}

function withCheckpoints(design: Design, { checkpoint: checkpoints }: DesignFlags): Design {
  if (!checkpoints) return design;
  const { grid, width, height } = design.field;
  const stray = checkpoints.find((spot) => gridOf(grid, width, height).cellAt(spot) === NO_CELL);
  if (stray && !methods.get(design.method).sizesItself) {
    throw new InputError(
      `The checkpoint ${stray.x},${stray.y} is off the ${width}x${height} field. Count from 0,0.`,
    );
  }
  return { ...design, field: { ...design.field, checkpoints } };
}

function withNamedFitness(
  design: Design,
  { fitness: name }: DesignFlags,
  { saved }: Source,
): Design {
  if (name === undefined) return design;
  const known = new Table('fitness', saved.reduce(withSaved, readyMadeFitnesses()));
  return withFitness(design, known.get(name).fitness);
}

function withSize(design: Design, { size }: DesignFlags): Design {
  if (!size) return design;
  const method = methods.get(design.method);
  if (method.sizesItself) {
    throw new InputError(`"${method.label}" takes its size from its genome. Leave --size out.`);
  }
  return { ...design, field: resizeField(design.field, size.width, size.height) };
}

function withFitnessFlags(design: Design, flags: DesignFlags): Design {
  const { maximize = [], minimize = [], target = [], require: requirements = [], formula } = flags;
  const terms = [...maximize, ...minimize, ...target];
  if (terms.length + requirements.length === 0 && formula === undefined) return design;
  if (flags.fitness !== undefined) {
    throw new InputError(
      '--fitness and the other fitness flags each replace the fitness. Use one kind.',
    );
  }
  const { samples } = design.fitness;
  return withFitness(design, fitnessSchema.parse({ terms, requirements, formula, samples }));
}

function withSearch(design: Design, { strategy: name, set = [] }: DesignFlags): Design {
  const strategy = strategies.get(name ?? design.search.strategy);
  const kept = strategy.name === design.search.strategy ? design.search.settings : {};
  const [forMethod, forSearch] = settingsFrom(
    set,
    methods.get(design.method).settings,
    strategy.settings,
  );
  return {
    ...design,
    settings: { ...design.settings, ...forMethod },
    search: { ...design.search, strategy: strategy.name, settings: { ...kept, ...forSearch } },
  };
}

function withBudget(design: Design, { evaluations, seconds }: DesignFlags): Design {
  return (evaluations ?? seconds) ? { ...design, budget: { evaluations, seconds } } : design;
}
