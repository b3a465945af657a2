import { factMeasure, type Measure } from '../measure';

const terrain = { group: 'Terrain', unit: 'count' } as const;

export const terrainMeasures: Measure[] = [
  factMeasure({
    ...terrain,
    name: 'landShare',
    label: 'Open land',
    summary: 'The share of the field that can be walked on.',
    unit: 'share',
  }),
  factMeasure({
    ...terrain,
    name: 'terrainBalance',
    label: 'Variety of terrain',
    summary: 'How many kinds of ground there would be if all were equally common.',
    unit: 'number',
  }),
  factMeasure({
    ...terrain,
    name: 'spaceAreas',
    label: 'Areas',
    summary: 'Nodes of the space graph: stretches of land that can each hold a task.',
  }),
  factMeasure({
    ...terrain,
    name: 'tasksPlaced',
    label: 'Mission placed',
    summary: 'The share of the tasks of the mission that found a place on the map.',
    unit: 'share',
  }),
  factMeasure({
    ...terrain,
    name: 'fenceLength',
    label: 'Fence needed',
    summary:
      'Tiles of fence that keep players from walking round the gates. Natural passes need few.',
  }),
  factMeasure({
    ...terrain,
    name: 'dugTiles',
    label: 'Bridges and roads',
    summary: 'Tiles that were bridged or dug to join the land.',
  }),
  factMeasure({
    ...terrain,
    name: 'stackedTiles',
    label: 'Stacked objects',
    summary: 'Objects that tile rules stacked on the ground.',
  }),
];
