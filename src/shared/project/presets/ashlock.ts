// Ashlock, Lee and McGuinness, "Search-Based Procedural Generation of Maze-Like Levels": the four
// representations, and what the paper's last section proposes.
import { checkpointFitness, paperCheckpoints } from '../../fitness/ashlock';
import type { Preset } from '../preset';
import { savedSample } from './samples';

function cornerToCorner(side: number) {
  const size = { width: side, height: side };
  const goals = [{ x: side - 1, y: side - 1 }];
  return { ...size, start: { x: 0, y: 0 }, goals, checkpoints: paperCheckpoints(size) };
}

const field = cornerToCorner(30);
const tournaments = { strategy: 'tournament' };

const presets: Preset[] = [
  {
    group: 'From the papers',
    name: 'ashlock-direct',
    label: 'Winding cave',
    summary: "Ashlock's direct representation with F1: one long route past three checkpoints.",
    design: {
      method: 'direct',
      field,
      fitness: checkpointFitness('solutionLength'),
      search: tournaments,
      budget: { evaluations: 1_000_000 },
    },
  },
  {
    group: 'From the papers',
    name: 'ashlock-chromatic',
    label: 'Rainbow maze',
    summary:
      "Ashlock's chromatic representation with F1: step only to the same or the next colour.",
    design: {
      method: 'chromatic',
      field,
      fitness: checkpointFitness('solutionLength', 1),
      search: tournaments,
      budget: { evaluations: 200_000 },
    },
  },
  {
    group: 'From the papers',
    name: 'ashlock-positive',
    label: 'Halls and barriers',
    summary: "Ashlock's positive representation with F1: straight barriers on an open floor.",
    design: {
      method: 'positive',
      field,
      fitness: checkpointFitness('solutionLength'),
      search: tournaments,
      budget: { evaluations: 300_000 },
    },
  },
  {
    group: 'From the papers',
    name: 'ashlock-negative',
    label: 'Mine shafts',
    summary: "Ashlock's negative representation with F1: corridors and rooms dug out of rock.",
    design: {
      method: 'negative',
      field,
      fitness: checkpointFitness('solutionLength'),
      search: { ...tournaments, settings: { population: 1000 } },
      budget: { evaluations: 300_000 },
    },
  },
  {
    group: 'Platforms and caves',
    name: 'longest-path',
    label: 'Longest corridor',
    summary: 'One corridor between two corners, as long as it can be made.',
    design: {
      method: 'direct',
      settings: { mutation: 'reroute', fill: 1 },
      field,
      fitness: checkpointFitness('solutionLength'),
      search: {
        strategy: 'annealing',
        settings: { startHeat: 1, endHeat: 0.3, relativeHeat: false },
      },
      budget: { evaluations: 1_000_000 },
    },
  },
  {
    group: 'Platforms and caves',
    name: 'climbers',
    label: 'Two climbers',
    summary: 'A height map: one long way round for a short climber, many ways for a tall one.',
    design: {
      method: 'heights',
      field: cornerToCorner(20),
      fitness: {
        terms: [
          { measure: 'solutionLength', goal: 'maximize' },
          { measure: 'tallIsolatedReconvergence', goal: 'maximize' },
        ],
        requirements: [{ measure: 'tallExitCheckpoints', min: 3 }],
      },
      search: {
        strategy: 'annealing',
        settings: { startHeat: 1, endHeat: 0.2, relativeHeat: false },
      },
      budget: { evaluations: 100_000 },
    },
  },
  {
    group: 'Platforms and caves',
    name: 'snap-tiles',
    label: 'Snap-together caves',
    summary: 'Six cave tiles whose openings line up, laid out as one large connected map.',
    design: {
      method: 'mosaic',
      field: { width: 61, height: 49 },
      fitness: { terms: [{ measure: 'tileCrossing', goal: 'maximize' }] },
      search: { strategy: 'annealing' },
      budget: { evaluations: 100_000 },
    },
  },
];

export const ashlockPresets = presets.map((preset) => ({
  ...preset,
  sample: savedSample(preset.name),
}));
