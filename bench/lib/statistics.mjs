export const sum = (values) => values.reduce((total, value) => total + value, 0);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Leaves out what is undefined, and is undefined if nothing remains. */
export function geometricMean(values) {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? Math.exp(sum(known.map(Math.log)) / known.length) : undefined;
}
