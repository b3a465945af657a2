import { factMeasure, type Measure } from '../measure';

const platform = { group: 'Platform level', unit: 'count' } as const;
const grammar = { group: 'Grammar', unit: 'count' } as const;

export const codonMeasures: Measure[] = [
  factMeasure({
    ...platform,
    name: 'crossedShare',
    label: 'Can be crossed',
    summary: 'How much of the way to the goal can be walked and jumped. 100% reaches it.',
    unit: 'share',
  }),
  factMeasure({
    ...platform,
    name: 'jumps',
    label: 'Jumps',
    summary: 'Jumps on the easiest way across.',
  }),
  factMeasure({
    ...platform,
    name: 'pits',
    label: 'Pits',
    summary: 'Holes in the ground.',
  }),
  factMeasure({
    ...platform,
    name: 'coinsInReach',
    label: 'Coins in reach',
    summary: 'Loose coins that the player can touch and then land safely.',
  }),
  factMeasure({
    ...platform,
    name: 'chunks',
    label: 'Chunks',
    summary: 'Hills, platforms, pits, coin rows and boxes that were placed.',
  }),
  factMeasure({
    ...platform,
    name: 'boxes',
    label: 'Boxes',
    summary: 'Bricks and prize blocks.',
  }),
  factMeasure({
    ...platform,
    name: 'chunkKinds',
    label: 'Kinds of chunk',
    summary: 'How many different kinds of chunk were placed.',
  }),
  factMeasure({
    ...platform,
    name: 'chunksOffTarget',
    label: 'Chunks off target',
    summary: 'How far the number of chunks is from "Chunks wanted", as a share of it.',
    unit: 'share',
  }),
  factMeasure({
    ...platform,
    name: 'conflictShare',
    label: 'Chunks in conflict',
    summary: 'The share of chunks left out because one of higher priority was in the way.',
    unit: 'share',
  }),
  factMeasure({
    ...grammar,
    name: 'conflicts',
    label: 'Conflicts',
    summary: 'Pieces that the grammar asked for, left out because something was in the way.',
  }),
  factMeasure({
    ...grammar,
    name: 'plannedRooms',
    label: 'Rooms dug',
    summary: 'Rooms of the plan that found space.',
  }),
  factMeasure({
    ...grammar,
    name: 'codonsRead',
    label: 'Codons read',
    summary: 'The choices that it took to turn the grammar into this level.',
  }),
  factMeasure({
    ...grammar,
    name: 'wraps',
    label: 'Wraps',
    summary: 'How often the codons ran out and were read again from the first.',
  }),
];
