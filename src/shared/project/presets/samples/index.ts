import type { Preset } from '../../preset';

const genomes = import.meta.glob<string>('./*.txt', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** A genome that the preset evolved, from the file of its name, and the seed that it came from. */
export function savedSample(preset: string, seed = 1): Preset['sample'] {
  const genome = genomes[`./${preset}.txt`] as string | undefined;
  if (genome === undefined) throw new Error(`The preset "${preset}" has no saved sample.`);
  return { genome, seed };
}
