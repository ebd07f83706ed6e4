/** A value that has been normalised, and that has not yet taken the place of the given one. */
export interface Proposal {
  readonly value: unknown;
  /** If it fails: what the likeliest branch of each failed choice would have made of it. Its errors say what is really wrong. */
  readonly blamed: unknown;
}

/** Normalising for a call that has to wait for answers. A program has this among its parts, under `'proposals'`. */
export type Proposals = (
  data: unknown,
  options: object,
) => {
  /** What the answers so far make of the data. It changes nothing, and runs no transform a second time. */
  next(): Proposal;
  /** Gives the value of the result, and in place changes the data. */
  accept(proposal: Proposal): unknown;
};
