// The rules that the presets ship. The chapter's own figures are redesigned from its prose.

const OUTLINE = `start: S => entrance -> goal
add-task: 1 -> 2:goal => 1 -> T -> 2
add-boss: 1 -> 2:goal => 1 -> T -> boss -> 2
boss-lock: 1 -> 2:T -> 3:boss => 1 -> 4:key -> 2:lock -> 3, 4 ~> 2
add-lock: 1 -> 2:T => 1 -> 3:key -> 2:lock, 3 ~> 2
define: 1:T => 1:task : 3
define: 1:T => 1:puzzle
move-key: 1 -> 2:key -> 3:lock, 2 ~> 3 => 1 -> 2 ~> 3, 1 -> 3
move-lock: 1 -> 2:task -> 3:lock => 1 -> 2, 1 -> 3
guard-key: 1 -> 2:key => 1 -> task -> 2
`;
const SECOND_KEY = 'second-key: 1 -> 2:key ~> 3:lock => 1 -> 2 ~> 3, 1 -> puzzle -> 4:key ~> 3\n';
const REUSE_KEY = 'reuse-key: 1:key, 2:task => 2 -> 3:lock -> treasure, 1 ~> 3\n';
const TWO_ROUTES = 'two-routes: 1 -> 2:T -> 3 => 1 -> 2:task -> 3, 1 -> puzzle -> 3\n';

export const LOCK_AND_KEY = `mission: layout
axiom: S
recipe: start, add-task x5-7, add-boss
recipe: boss-lock, two-routes, add-lock x2, define x*
recipe: move-key x*, move-lock x1-3, guard-key x1-2, second-key, reuse-key
${OUTLINE}${SECOND_KEY}${REUSE_KEY}${TWO_ROUTES}`;

export const GAUNTLET = `mission: instructions
axiom: S
recipe: start, add-task x7-9, add-boss
recipe: boss-lock, add-lock x2, define x*
recipe: move-key x*, move-lock, guard-key, reuse-key
${OUTLINE}${REUSE_KEY}`;

/** For a maze that exists: the longest recipe first, then shorter ones for where that does not fit. */
export const PLACED_MISSIONS = [
  `mission: maze
axiom: S
recipe: start, add-task x4, add-boss
recipe: boss-lock, add-lock x2, define x*
recipe: move-key x*, move-lock, guard-key, reuse-key
${OUTLINE}${REUSE_KEY}`,
  `mission: maze
axiom: S
recipe: start, add-task x2, add-boss
recipe: boss-lock, add-lock, define x*
recipe: move-key x*, move-lock x0, guard-key x0
${OUTLINE}`,
  `mission: maze
axiom: S
recipe: start
start: S => 1:entrance -> 2:lock -> goal, 1 -> 3:key ~> 2
`,
];

export const LOCKED_MAZE = `${PLACED_MISSIONS[0]}on: carve
| turtle: carve
| axiom: A
| iterations: 40
| A -> FA : 0.2
| A -> LFA : 0.3
| A -> RFA : 0.3
| A -> [LFA]RFA : 0.2
`;
