const ARM = 'F(rand(2, 4))G';

/** Figure 4 of Etchebehere and Eliseo, with the axiom's repeated arm turned round to make a cross. */
export const PAPER_GRAMMAR = `turtle: grow
axiom: [|${ARM}][-${ARM}][+${ARM}]${ARM}
iterations: 200
G -> ${ARM} : 0.11
G -> -${ARM} : 0.11
G -> +${ARM} : 0.11
G -> [-${ARM}]${ARM} : 0.11
G -> [+${ARM}]${ARM} : 0.11
G -> [-${ARM}][+${ARM}] : 0.11
G -> [-${ARM}][+${ARM}]${ARM} : 0.34
`;

/** The paper's productions, with the chances moved from forks to bends for a long, winding route. */
export const WINDING_GRAMMAR = `turtle: grow
axiom: [|${ARM}][-${ARM}][+${ARM}]${ARM}
iterations: 200
G -> ${ARM} : 0.08
G -> -${ARM} : 0.4
G -> +${ARM} : 0.4
G -> [-${ARM}]${ARM} : 0.04
G -> [+${ARM}]${ARM} : 0.04
G -> [-${ARM}][+${ARM}] : 0.02
G -> [-${ARM}][+${ARM}]${ARM} : 0.02
`;
