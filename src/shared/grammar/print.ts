import { LOCK_PREFIX } from '../methods/method';
import type { Grammar } from './grammar';

export function printGrammar({ turtle, axiom, iterations, productions }: Grammar): string {
  const rules = productions.map(({ locked, symbol, successor }) =>
    `${locked ? LOCK_PREFIX : ''}${symbol} -> ${successor}`.trimEnd(),
  );
  return [`turtle: ${turtle}`, `axiom: ${axiom}`, `iterations: ${iterations}`, ...rules, ''].join(
    '\n',
  );
}
