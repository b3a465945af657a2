import { InputError } from '../errors';
import { LIMITS } from '../limits';
import { BY_AXIOM } from '../methods/method';
import type { Random } from '../search/random';
import { hasContext, SYMBOL_CODES, type Grammar } from './grammar';
import type { ModuleList } from './module-list';
import { compileSuccessor, ruleOf, type Pattern, type Rule, type Successor } from './rules';
import { Surroundings } from './surroundings';

/** A short word can still be slow: many steps, many productions to try, long arithmetic. */
const MOST_WORK = 16 * LIMITS.wordLength;
/** Probabilities that were rounded to two places, such as three of 0.33, still make a whole. */
const WHOLE = 0.989;

interface Choice {
  rule: Rule;
  index: number;
  probability: number | undefined;
}

/** Applies one grammar's productions, a module at a time. It serves for one derivation. */
export class Rewriter {
  /** For each production, whether it has had a chance of being applied. */
  readonly used: boolean[];
  readonly needsContext: boolean;
  /** By symbol: the productions with a context, then those without, each in the text's order. */
  private readonly tiers = new Array<Choice[][] | undefined>(SYMBOL_CODES).fill(undefined);
  private readonly constants: string[];
  private readonly values: Float64Array;
  private readonly surroundings: Surroundings;
  private readonly fitting: Choice[] = [];
  private word: ModuleList | undefined;
  private work = 0;

  constructor(private readonly grammar: Grammar) {
    const { productions, constants = {} } = grammar;
    this.constants = Object.keys(constants);
    this.used = productions.map(() => false);
    this.needsContext = productions.some(hasContext);
    this.surroundings = new Surroundings(grammar.ignored);
    let slots = this.constants.length;
    productions.forEach((production, index) => {
      const rule = ruleOf(production, this.constants);
      const tiers = (this.tiers[rule.head.code] ??= [[], []]);
      tiers[hasContext(production) ? 0 : 1].push({
        rule,
        index,
        probability: production.probability,
      });
      slots = Math.max(slots, rule.slots);
    });
    this.values = new Float64Array(slots);
    this.values.set(Object.values(constants));
  }

  hasProduction(code: number): boolean {
    return this.tiers[code] !== undefined;
  }

  writeAxiom(target: ModuleList, random: Random): void {
    this.write(compileSuccessor(this.grammar.axiom, this.constants), target, random, BY_AXIOM, 0);
  }

  /** Makes this the word that `rewrite` reads from. */
  read(word: ModuleList): void {
    this.word = word;
    this.spend(word.length);
    if (this.needsContext) this.surroundings.survey(word);
  }

  /** Appends what the module becomes, or returns false if no production applies to it. */
  rewrite(word: ModuleList, at: number, target: ModuleList, random: Random): boolean {
    const tiers = this.tiers[word.symbols[at]];
    if (!tiers) return false;
    const choice =
      this.choose(tiers[0], word, at, random) ?? this.choose(tiers[1], word, at, random);
    if (!choice) return false;
    const { rule, index } = choice;
    // Trying the other productions has overwritten the chosen one's arguments.
    if (rule.slots > this.constants.length) this.fits(rule, word, at);
    this.write(rule.successor, target, random, index, word.lineages[at] | (1 << index));
    return true;
  }

  /** Draws among those that fit. The first without a probability takes the chance that is left. */
  private choose(choices: Choice[], word: ModuleList, at: number, random: Random) {
    const { fitting, used } = this;
    let count = 0;
    let total = 0;
    let fallback: Choice | undefined;
    for (const choice of choices) {
      const { rule, probability } = choice;
      this.spend(rule.cost);
      if (!this.fits(rule, word, at)) continue;
      if (rule.condition && !rule.condition(this.values, random)) continue;
      used[choice.index] ||= probability === undefined ? total < WHOLE : probability > 0;
      if (probability === undefined) {
        fallback = choice;
        break;
      }
      fitting[count++] = choice;
      total += probability;
    }
    if (count === 0) return fallback;
    let rest = random.fraction() * (total < WHOLE ? 1 : total);
    for (let index = 0; index < count; index++) {
      rest -= fitting[index].probability ?? 0;
      if (rest < 0) return fitting[index];
    }
    return fallback;
  }

  private fits({ left, head, right }: Rule, word: ModuleList, at: number): boolean {
    if (word.argumentCount(at) !== head.count) return false;
    this.bind(head, word, at);
    return (
      (left.length === 0 || this.surroundings.fitsLeft(left, at, this.fitsContext)) &&
      (right.length === 0 || this.surroundings.fitsRight(right, at, this.fitsContext))
    );
  }

  /** A context that names no arguments does not care about them. */
  private readonly fitsContext = (pattern: Pattern, at: number): boolean => {
    const { word } = this;
    if (word?.symbols[at] !== pattern.code) return false;
    if (pattern.count > 0 && word.argumentCount(at) !== pattern.count) return false;
    this.bind(pattern, word, at);
    return true;
  };

  private bind({ slot, count }: Pattern, word: ModuleList, at: number): void {
    for (let index = 0; index < count; index++) {
      this.values[slot + index] = word.argumentValues[word.argumentStarts[at] + index];
    }
  }

  private write(
    { codes, argumentCounts, expressions, cost }: Successor,
    target: ModuleList,
    random: Random,
    author: number,
    lineage: number,
  ): void {
    this.spend(cost);
    for (let at = 0, next = 0; at < codes.length; at++) {
      target.push(codes[at], author, lineage);
      for (let left = argumentCounts[at]; left > 0; left--) {
        const value = expressions[next++](this.values, random);
        if (!Number.isFinite(value)) this.refuseValue(codes[at], author);
        target.pushArgument(value);
      }
    }
  }

  private refuseValue(code: number, author: number): never {
    const line = this.grammar.productions[author]?.line;
    throw new InputError(
      `An argument of ${String.fromCharCode(code)}${author === BY_AXIOM ? ' in the axiom' : ''} ` +
        'is too large or not a number. Look for a division by zero or a root of a negative number.',
      line ? { line, column: 1 } : undefined,
    );
  }

  private spend(work: number): void {
    if ((this.work += work) <= MOST_WORK) return;
    throw new InputError(
      'This grammar takes too long to rewrite. Lower the iterations or shorten a production.',
    );
  }
}
