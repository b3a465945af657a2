import { InputError } from '../../shared/errors';
import { splitFileName } from '../../shared/formats';
import { fitnessSchema, type Requirement, type Term } from '../../shared/fitness/fitness';
import { resizeField } from '../../shared/maze/field';
import { methods } from '../../shared/methods';
import type { Design } from '../../shared/project/design';
import { designOf } from '../../shared/project/preset';
import { presets } from '../../shared/project/presets';
import { strategies } from '../../shared/search/strategies';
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
  strategy?: string;
  set?: Assignment[];
}

const DEFAULT_SEED = 1;

/** The design that a preset or a file gives, changed as the flags say. */
export async function designFrom(source: string, flags: DesignFlags) {
  const { design, seed, name } = await load(source);
  const changed = [withSize, withFitness, withSearch, withBudget].reduce(
    (sofar, change) => change(sofar, flags),
    design,
  );
  return { design: changed, seed: flags.seed ?? seed, name };
}

async function load(source: string): Promise<{ design: Design; seed: number; name: string }> {
  const { baseName, extension } = splitFileName(source);
  if (presets.find(source) || !extension) {
    const preset = presets.get(source);
    return { design: designOf(preset), seed: DEFAULT_SEED, name: preset.label };
  }
  const [{ design, seed }] = await readLevels(source);
  return { design, seed, name: baseName };
}

function withSize(design: Design, { size }: DesignFlags): Design {
  if (!size) return design;
  const method = methods.get(design.method);
  if (method.sizesItself) {
    throw new InputError(`"${method.label}" takes its size from its genome. Leave --size out.`);
  }
  return { ...design, field: resizeField(design.field, size.width, size.height) };
}

function withFitness(design: Design, flags: DesignFlags): Design {
  const { maximize = [], minimize = [], target = [], require: requirements = [], formula } = flags;
  const terms = [...maximize, ...minimize, ...target];
  if (terms.length + requirements.length === 0 && formula === undefined) return design;
  const { samples } = design.fitness;
  return { ...design, fitness: fitnessSchema.parse({ terms, requirements, formula, samples }) };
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
