import { isBetter, type Rating } from '../../fitness/fitness';
import { defineStrategy, type Scored, type Search, type SearchContext } from '../strategy';

export const climb = defineStrategy({
  name: 'climb',
  label: 'Small steps',
  summary:
    'Improves one maze with as few changes as it can, and shakes it harder while it is stuck.',
  settings: {
    founders: {
      kind: 'integer',
      label: 'First tries',
      help: 'It starts from the best of this many new mazes.',
      default: 30,
      min: 1,
      max: 5000,
    },
    choices: {
      kind: 'integer',
      label: 'Choices per step',
      help: 'Each step is the best of this many changes. More keeps more of the maze.',
      default: 1,
      min: 1,
      max: 5000,
    },
    patience: {
      kind: 'integer',
      label: 'Patience',
      help: 'After this many tries without a gain, it accepts changes that are no better.',
      default: 1000,
      min: 1,
      max: 1_000_000,
    },
  },
  start: startClimbing,
});

const GENERATION = 100;
/** Temperatures, in units of a small loss. */
const HOTTEST = 0.22;
const COLDEST = 0.08;
const WARM = 0.16;
/** A loss of this many temperatures is as good as never accepted. */
const HOPELESS = 20;
const EXTREME_FOUNDERS = 1000;
const SHAKES_BEFORE_EXTREMES = 3;
const FIRST_SHAKE = 10;
const SHAKE_GROWTH = 3;

/** Follows the size of a small loss, so that shaking suits any weights and units. */
class SmallLoss {
  private size = 0;

  /** The loss in units of a small one. */
  relative(loss: number): number {
    if (this.size === 0) this.size = loss;
    // Steps of one up to nine down settle where a tenth of the losses are smaller.
    this.size *= loss < this.size ? 0.991 : 1.001;
    return loss / this.size;
  }
}

type Settings = { founders: number; choices: number; patience: number };

/** One line of descent. It takes gains alone until it is stuck, then anneals for a while. */
class Climber<Genome> {
  current: Scored<Genome> | undefined;
  best: Scored<Genome> | undefined;
  /** The rounds of annealing that it has finished. */
  shakes = 0;
  private favourite: Scored<Genome> | undefined;
  private told = 0;
  private sinceGain = 0;
  private shakeLength = 0;
  private shakeLeft = 0;
  private readonly missLoss = new SmallLoss();
  private readonly scoreLoss = new SmallLoss();

  constructor(
    private readonly context: SearchContext<Genome, Settings>,
    private readonly founders: number,
    private readonly found: (index: number) => Genome,
    private readonly hottest: number,
  ) {}

  ask(): Genome {
    const { breeder, random } = this.context;
    if (!this.current || this.told < this.founders) return this.found(this.told);
    return breeder.mutate(this.current.genome, random);
  }

  tell(scored: Scored<Genome>): void {
    if (!this.best || !isBetter(this.best, scored)) this.best = scored;
    if (++this.told <= this.founders || !this.current) this.current = this.best;
    else if (this.shakeLeft > 0) this.shake(scored, this.current);
    else this.step(scored, this.current);
  }

  private step(scored: Scored<Genome>, from: Scored<Genome>): void {
    const { choices, patience } = this.context.settings;
    if (isBetter(scored, this.favourite ?? from)) this.favourite = scored;
    if (this.favourite && this.told % choices === 0) {
      [this.current, this.favourite, this.sinceGain] = [this.favourite, undefined, 0];
    } else if (!this.favourite && ++this.sinceGain >= patience) {
      // Each round is longer than the last, so that easy briefs end close to where they began.
      this.shakeLeft = this.shakeLength = this.shakeLength * SHAKE_GROWTH || patience * FIRST_SHAKE;
    }
  }

  private shake(scored: Scored<Genome>, from: Scored<Genome>): void {
    const temperature = COLDEST + ((this.hottest - COLDEST) * --this.shakeLeft) / this.shakeLength;
    if (!isBetter(from, scored) || this.tolerates(scored, from, temperature)) this.current = scored;
    if (this.shakeLeft > 0) return;
    [this.current, this.sinceGain] = [this.best, 0];
    this.shakes++;
  }

  private tolerates(worse: Rating, than: Rating, temperature: number): boolean {
    const loss =
      worse.miss > than.miss
        ? this.missLoss.relative(worse.miss - than.miss)
        : this.scoreLoss.relative(than.score - worse.score);
    return (
      loss < HOPELESS * temperature && this.context.random.chance(Math.exp(-loss / temperature))
    );
  }
}

function startClimbing<Genome>(context: SearchContext<Genome, Settings>): Search<Genome> {
  const { breeder, random, parents, settings } = context;
  const found = (index: number) => parents[index] ?? breeder.create(random);
  const first = new Climber(context, parents.length || settings.founders, found, HOTTEST);
  const createExtreme =
    parents.length === 0 ? breeder.createExtreme?.bind(breeder, random) : undefined;
  const second = createExtreme && new Climber(context, EXTREME_FOUNDERS, createExtreme, WARM);
  let active = first;

  /** The extremes get their turn only when the first line has failed, and keep it if they lead. */
  function next(): Climber<Genome> {
    if (!second || first.shakes < SHAKES_BEFORE_EXTREMES) return first;
    if (second.shakes < SHAKES_BEFORE_EXTREMES || !first.best || !second.best) return second;
    return isBetter(first.best, second.best) ? first : second;
  }

  return {
    generationSize: GENERATION,
    ask: () => active.ask(),
    tell(scored) {
      const { shakes } = active;
      active.tell(scored);
      if (active.shakes > shakes) active = next();
    },
    members: () => [first.best, second?.best, active.current].flatMap((one) => one ?? []),
  };
}
