// `npm test` is the quick run. `npm run test:all`, and Vitest when it is called directly, leave nothing out.

export const isQuickRun = process.env.POLYSCHEMA_TESTS === 'quick';

/** How many random cases a property gets, where a full run gives it `full`. A quick run has the first tenth of those. */
export function caseCount(full) {
  const asked = process.env.FUZZ_RUNS;
  if (asked === undefined) return isQuickRun ? Math.ceil(full / 10) : full;
  if (!/^[1-9]\d*$/.test(asked)) throw new Error(`FUZZ_RUNS must be a whole number above 0, but is "${asked}"`);
  return Number(asked);
}
