/** Past these sizes we refuse at once instead of running out of time or memory. */
export const LIMITS = {
  fieldSide: 1000,
  cells: 1_000_000,
  wordLength: 5_000_000,
  iterations: 200,
  productions: 500,
  nesting: 100,
  fileBytes: 256 * 1024 * 1024,
  libraryMazes: 20_000,
  seed: 2 ** 32 - 1,
} as const;
