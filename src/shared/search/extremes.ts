import type { Random } from './random';

/** What a breeder may offer to a search that is stuck. */
export interface ExtremeBreeder<Genome> {
  /** A genome from the edge of what the method can make: plain to look at, but hard to reach. */
  createExtreme?(random: Random): Genome;
}
