export type InTurn = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Runs so many jobs at a time, in the order in which they come. */
export function takeTurns(concurrency: number): InTurn {
  if (!(concurrency >= 1 && Math.floor(concurrency) === concurrency))
    throw new TypeError('The option concurrency must be a whole number from 1 up');
  const waiting: (() => void)[] = [];
  let free = concurrency;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await work();
    } finally {
      // The turn is handed on, so that no newcomer can take it first.
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
