import { measures } from '../../src/shared/measures';
import { designSchema, workshopFor } from '../../src/shared/project/design';
import { Random } from '../../src/shared/search/random';

export const METHODS = ['carve', 'passages'];

export function recipeFor(method, field, settings = {}, seed = 1) {
  const design = designSchema.parse({
    method,
    field,
    settings,
    search: { strategy: 'steady' },
    budget: {},
  });
  const workshop = workshopFor(design, seed);
  const random = new Random(seed);
  let genome = workshop.create(random);
  for (let step = 0; step < 20; step++) genome = workshop.mutate(genome, random);
  return { design, seed, genome: workshop.print(genome) };
}

export const valueOf = (name, maze) => measures.get(name).of(maze);
