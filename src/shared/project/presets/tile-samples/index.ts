import type { Preset } from '../../preset';

const genomes = import.meta.glob<string>('./*.txt', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** A genome that the preset evolved. Tile methods build the same map from it with any seed. */
export function tileSample(preset: string): Preset['sample'] {
  return { genome: genomes[`./${preset}.txt`], seed: 1 };
}
