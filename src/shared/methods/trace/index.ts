import { withRichGrammars } from '../../grammar/breeding/rich-fallback';
import type { Grammar } from '../../grammar/grammar';
import { grammarLanguage, TURNS_AND_BRANCHES } from '../../grammar/language';
import { headerValue } from '../../grammar/lines';
import { grammarWorkshop } from '../../grammar/workshop';
import { hasPins } from '../../maze/field';
import { defineMethod } from '../method';
import { traceGauges } from './gauges';
import { grammarBreeder } from './grammar-breeder';
import { tokenBreeder } from './token-breeder';
import { traceTurtle } from './turtle';

const TOO_LONG =
  'This grammar makes a word that is too long to evolve. Raise "Longest word" in the method\'s settings.';

const RICH_BREEDING = { stock: [...'FBLR'], longestProduction: 60, mostIterations: 20 };

export const trace = defineMethod({
  name: 'trace',
  label: 'Traced L-system',
  summary: 'A turtle walks an open plane, and every step that it takes becomes a passage.',
  grids: ['square'],
  sizesItself: true,
  settings: {
    genome: {
      kind: 'choice',
      label: 'What evolves',
      help: 'Productions that are rewritten, or one plain string of turtle commands.',
      default: 'grammar',
      options: { grammar: 'An L-system', tokens: 'A token string' },
    },
    longestWord: {
      kind: 'integer',
      label: 'Longest word',
      help: 'Evolution passes over grammars that expand to more symbols than this.',
      default: 2000,
      min: 10,
      max: 20_000,
    },
  },
  language: grammarLanguage([
    { text: 'F', meaning: 'Step forward', look: 'draw' },
    { text: 'B', meaning: 'Step back', look: 'draw' },
    ...TURNS_AND_BRANCHES,
    { text: 'S', meaning: 'Put the start here', look: 'keyword' },
    { text: 'E', meaning: 'Put the goal here', look: 'keyword' },
  ]),
  claims: (text) => headerValue(text, 'turtle') === 'trace',
  prepare(field, { genome, longestWord }, seed) {
    const { gauges, isTooLong } = traceGauges(longestWord);
    const edited = hasPins(field) || field.start !== undefined || field.goals.length > 0;
    const plain = {
      ...grammarWorkshop(traceTurtle(field)),
      ...(genome === 'tokens' ? tokenBreeder : grammarBreeder),
      refusal: (grammar: Grammar) => (isTooLong(grammar) ? TOO_LONG : undefined),
      gauges: edited ? undefined : gauges,
    };
    return withRichGrammars(plain, seed, { ...RICH_BREEDING, longestWord });
  },
});
