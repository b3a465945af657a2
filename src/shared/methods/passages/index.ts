import { braid, braidSetting } from '../../maze/braid';
import { GENERATORS, growTree } from '../../maze/generators';
import { Mender } from '../../maze/mender';
import { siteOf } from '../../maze/site';
import type { Random } from '../../search/random';
import { defineMethod } from '../method';
import { layoutFrom, markersMissing, planFrom } from './fitting';
import { mazeOn, passageGauges, passageHeadway } from './gauges';
import { Layout } from './layout';
import { extremePattern } from './patterns';
import { Rewirer } from './rewirer';
import { spacingsOn } from './spacing';
import { claimsText, parsePlan, passagesLanguage, printPlan } from './text';

const { backtracker, wilson, kruskal, prim } = GENERATORS;

export const passages = defineMethod({
  name: 'passages',
  label: 'Passages',
  summary: 'Moves one wall at a time, so it can meet exact numbers and refine any maze.',
  settings: {
    generator: {
      kind: 'choice',
      label: 'Start from',
      help: 'The kind of maze that a run begins with.',
      default: 'mixed',
      options: {
        mixed: 'Whatever fits best',
        backtracker: backtracker.label,
        wilson: wilson.label,
        kruskal: kruskal.label,
        prim: prim.label,
      },
    },
    braid: braidSetting,
    changeLoops: {
      kind: 'flag',
      label: 'Evolve loops',
      help: 'Lets evolution add and remove loops. Otherwise their number stays as it is.',
      default: false,
    },
    keep: {
      kind: 'share',
      label: 'Keep',
      help: 'When evolving from a maze, the share of its passages that must stay open.',
      default: 0,
      min: 0,
      max: 1,
    },
  },
  symmetric: true,
  language: passagesLanguage,
  claims: claimsText,
  prepare(field, settings, seed) {
    const site = siteOf(field);
    const lineage = { site };
    const built = new Uint8Array(site.grid.cellCount);
    const rewirer = new Rewirer(site.grid, settings.changeLoops);
    let mender: Mender | undefined;

    function fitted(links: Uint8Array, random: Random, fits: boolean): Layout {
      if (!fits) links = (mender ??= new Mender(site)).mend(links).slice();
      braid(site, links, settings.braid, random);
      return Layout.of(lineage, links);
    }

    const { generator } = settings;
    const isPlain = site.mirrors.length === 0 && !site.pinned.some(Boolean);
    const createExtreme = (random: Random) => fitted(extremePattern(site, random), random, false);
    return {
      ...(generator === 'mixed' && { createExtreme }),
      create(random) {
        const links =
          generator === 'mixed'
            ? growTree(site, random, random.fraction() ** 2)
            : GENERATORS[generator].generate(site, random);
        return fitted(links, random, isPlain);
      },
      spacings: spacingsOn(site),
      mutate: (layout: Layout, random) => rewirer.mutate(layout, random),
      cross: (mother, father, random) => rewirer.cross(mother, father, random),
      parse: (text) => layoutFrom(parsePlan(text), site, settings.braid, seed),
      print: (layout) => printPlan(planFrom(layout, site)),
      build: (layout) => mazeOn(layout.lineage.site, layout.writeTo(built)),
      adopt: (maze) => layoutFrom({ ...maze, without: markersMissing(maze) }, site, 0, seed),
      refusal: (layout) =>
        layout.keptShare < settings.keep
          ? 'It keeps too little of the maze that it came from.'
          : undefined,
      gauges: passageGauges(rewirer),
      headway: passageHeadway(rewirer),
    };
  },
});
