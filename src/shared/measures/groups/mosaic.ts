import type { Measure } from '../measure';

export const mosaicMeasures: Measure[] = [
  {
    name: 'tileCrossing',
    label: 'Tile crossing',
    summary:
      'The mean steps between two openings of a snap-together tile; none if any are cut off.',
    group: 'Route',
    unit: 'number',
    appliesTo: (maze) => 'tileSize' in maze.facts,
    of: (maze) => maze.facts.tileCrossing ?? NaN,
  },
];
