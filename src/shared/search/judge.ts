import { InputError } from '../errors';
import type { Fitness, Rating } from '../fitness/fitness';
import { NO_VALUE_MISS, Scorer } from '../fitness/scorer';
import type { Maze } from '../maze/maze';
import { measures } from '../measures';
import type { Measure } from '../measures/measure';
import type { Workshop } from '../methods/method';
import { deriveSeed } from './random';
import type { Scored } from './strategy';

/** The miss of a genome that gives no maze at all. */
export const UNBUILT_MISS = NO_VALUE_MISS ** 2;

const NO_TRAITS: readonly number[] = [];

/** Rates genomes: the one place where a search meets mazes. */
export class Judge<Genome> {
  readonly scorer: Scorer;
  private readonly readers: ((maze: Maze) => number)[];
  private readonly traitReaders: ((maze: Maze) => number)[];
  private readonly gauges: ((genome: Genome) => number)[] | undefined;

  constructor(
    private readonly workshop: Workshop<Genome>,
    private readonly fitness: Fitness,
    traits: readonly string[],
    private readonly seed: number,
  ) {
    this.scorer = new Scorer(fitness);
    const readerOf = (measure: Measure) => (maze: Maze) =>
      measure.appliesTo(maze) ? measure.of(maze) : NaN;
    this.readers = this.scorer.measures.map(readerOf);
    this.traitReaders = traits.map((name) => readerOf(measures.get(name)));
    const gauges = this.scorer.measures.flatMap(({ name }) => workshop.gauges?.[name] ?? []);
    const covered = gauges.length > 0 && gauges.length === this.readers.length;
    this.gauges = covered && traits.length === 0 && fitness.samples === 1 ? gauges : undefined;
  }

  rate(genome: Genome): Scored<Genome> {
    if (this.workshop.refusal?.(genome)) return this.unbuilt(genome);
    try {
      if (!this.gauges) return this.rateBuilds(genome);
      const { score, miss } = this.scorer.rate(genome, this.gauges);
      return { genome, score, miss, traits: NO_TRAITS };
    } catch (error) {
      if (error instanceof InputError) return this.unbuilt(genome);
      throw error;
    }
  }

  isPerfect({ score, miss }: Rating): boolean {
    return miss === 0 && score >= this.scorer.perfectScore;
  }

  /** The first sample uses the run's own seed, so it is the maze that the user gets. */
  private rateBuilds(genome: Genome): Scored<Genome> {
    const { samples } = this.fitness;
    const scored = { genome, score: 0, miss: 0, traits: NO_TRAITS };
    for (let sample = 0; sample < samples; sample++) {
      const maze = this.workshop.build(genome, sample ? deriveSeed(this.seed, -sample) : this.seed);
      const { score, miss } = this.scorer.rate(maze, this.readers);
      scored.score += score / samples;
      scored.miss += miss / samples;
      if (sample === 0 && this.traitReaders.length > 0) {
        scored.traits = this.traitReaders.map((read) => read(maze));
      }
    }
    return scored;
  }

  private unbuilt(genome: Genome): Scored<Genome> {
    const traits = this.traitReaders.map(() => NaN);
    return { genome, score: this.fitness.floor ?? 0, miss: UNBUILT_MISS, traits };
  }
}
