import { withRichGrammars } from '../../grammar/breeding/rich-fallback';
import { grammarLanguage, TURNS_AND_BRANCHES } from '../../grammar/language';
import { headerValue } from '../../grammar/lines';
import { grammarWorkshop } from '../../grammar/workshop';
import { braidSetting } from '../../maze/braid';
import { siteOf } from '../../maze/site';
import { defineMethod } from '../method';
import { carveBreeder, COMMANDS, MAX_ITERATIONS } from './breeder';
import { carveGauges } from './gauges';
import { carveTurtle } from './turtle';

export const carve = defineMethod({
  name: 'carve',
  label: 'Carved L-system',
  summary: 'A turtle follows the grammar and opens a wall whenever it steps into a new cell.',
  settings: {
    braid: braidSetting,
    longestProduction: {
      kind: 'integer',
      label: 'Longest production',
      help: 'Evolution does not grow a production past this many symbols.',
      default: 24,
      min: 4,
      max: 200,
    },
    symbolsPerCell: {
      kind: 'integer',
      label: 'Symbols per cell',
      help: 'The turtle stops after this many symbols for each cell. A random fill does the rest.',
      default: 30,
      min: 1,
      max: 100,
    },
  },
  symmetric: true,
  language: grammarLanguage([
    { text: 'F', meaning: 'Step forward, carving into a new cell', look: 'draw' },
    ...TURNS_AND_BRANCHES,
  ]),
  claims: (text) => headerValue(text, 'turtle') === 'carve',
  prepare(field, settings, seed) {
    const site = siteOf(field);
    const { longestProduction } = settings;
    const plain = {
      ...grammarWorkshop(carveTurtle(site, settings)),
      ...carveBreeder(site, longestProduction),
      gauges: carveGauges(site, settings),
    };
    const rules = { stock: [...COMMANDS], longestProduction, mostIterations: MAX_ITERATIONS };
    return withRichGrammars(plain, seed, rules);
  },
});
