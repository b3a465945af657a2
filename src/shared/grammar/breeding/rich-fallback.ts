import type { Workshop } from '../../methods/method';
import { formatCount } from '../../text';
import { Deriver } from '../derive';
import { wordLengthOf } from '../expand';
import type { Grammar } from '../grammar';
import { moduleBreeder, type BreedingRules } from './breeder';

/**
 * For a method whose breeder, gauges and refusal know only D0L systems. Those are left to them;
 * any other grammar gets the general breeder and is measured on the maze that it builds.
 */
export function withRichGrammars(
  plain: Workshop<Grammar>,
  seed: number,
  rules: BreedingRules & { longestWord?: number },
): Workshop<Grammar> {
  const rich = moduleBreeder(rules);
  const refuseRich = wordLimit(rules.longestWord, seed);
  const gauges = Object.entries(plain.gauges ?? {}).map(([name, gauge]) => [
    name,
    (grammar: Grammar) => (grammar.rich ? undefined : gauge(grammar)),
  ]);
  return {
    ...plain,
    mutate: (grammar, random) => (grammar.rich ? rich : plain).mutate(grammar, random),
    cross: (mother, father, random) =>
      (mother.rich || father.rich ? rich : plain).cross(mother, father, random),
    refusal: (grammar) => (grammar.rich ? refuseRich(grammar) : plain.refusal?.(grammar)),
    gauges: plain.gauges && Object.fromEntries(gauges),
  };
}

/** A workshop's `refusal` for grammars whose word is too long to evolve at a good pace. */
export function wordLimit(longestWord: number | undefined, seed: number) {
  const deriver = new Deriver();
  return (grammar: Grammar): string | undefined => {
    if (longestWord === undefined) return undefined;
    const wordLength = grammar.rich
      ? deriver.derive(grammar, seed, longestWord + 1).wordLength
      : wordLengthOf(grammar);
    if (wordLength <= longestWord) return undefined;
    return (
      `This grammar makes more than ${formatCount(longestWord)} symbols, which is too long to ` +
      'evolve. Lower its iterations, or raise "Longest word" in the method\'s settings.'
    );
  };
}
