import { median } from './statistics.mjs';

const THOROUGH = { warmUpMs: 400, sampleMs: 60, samples: 9 };
const QUICK = { warmUpMs: 120, sampleMs: 20, samples: 3 };

/** Enough for every library to reach its fast path, and for V8 to optimise that. */
const WARM_UP_CALLS = 20_000;
const LONGEST_WARM_UP_FACTOR = 4;

function repeatFor(duration, pass) {
  const start = performance.now();
  let passes = 0;
  let elapsed;
  do {
    pass();
    passes++;
    elapsed = performance.now() - start;
  } while (elapsed < duration);
  return { passes, elapsed };
}

function warmUp(pass, callsPerPass, duration) {
  let calls = 0;
  let spent = 0;
  while (calls < WARM_UP_CALLS && spent < duration * LONGEST_WARM_UP_FACTOR) {
    const { passes, elapsed } = repeatFor(duration, pass);
    calls += passes * callsPerPass;
    spent += elapsed;
  }
}

/**
 * The median milliseconds a call, for each of `passes`, where a pass makes `callsPerPass` calls.
 * The passes take turns, so that a slow moment of the machine falls on all of them.
 */
export function timeWarm(passes, callsPerPass, quick) {
  const { warmUpMs, sampleMs, samples } = quick ? QUICK : THOROUGH;
  for (const pass of passes) warmUp(pass, callsPerPass, warmUpMs);
  const rounds = Array.from({ length: samples }, () => passes.map((pass) => repeatFor(sampleMs, pass)));
  return passes.map(
    (_, index) => median(rounds.map((round) => round[index].elapsed / round[index].passes)) / callsPerPass,
  );
}

/** The last results stay reachable, so that V8 cannot drop the work that made them. */
export const results = { last: undefined };

const LEAST_CALLS_PER_PASS = 500;

/** A pass over a few fast documents would time the clock itself. */
function enoughOf(documents) {
  const repeats = documents.length < 50 ? Math.ceil(LEAST_CALLS_PER_PASS / documents.length) : 1;
  return Array.from({ length: repeats }, () => documents).flat();
}

function callEach(list, call) {
  let last;
  for (let index = 0; index < list.length; index++) last = call(list[index]) || last;
  results.last = last;
}

/** The median milliseconds that `call` takes for a document. */
export function timeEach(documents, call, quick) {
  const list = enoughOf(documents);
  return timeWarm([() => callEach(list, call)], list.length, quick)[0];
}

/** The same for each of several lists of documents, which take turns. */
export function timeLists(lists, call, quick) {
  const full = lists.map(enoughOf);
  const passes = full.map((list) => () => callEach(list, call));
  const shortest = Math.min(...full.map(({ length }) => length));
  return timeWarm(passes, shortest, quick).map((time, index) => (time * shortest) / full[index].length);
}

/** The same for a call that may change its document: each is parsed anew for every call, off the clock. */
export function timeFresh(lines, call, quick) {
  const { warmUpMs, sampleMs, samples } = quick ? QUICK : THOROUGH;
  const list = enoughOf(lines);
  let onTheClock = 0;
  function pass() {
    const documents = list.map((line) => JSON.parse(line));
    const start = performance.now();
    callEach(documents, call);
    onTheClock += performance.now() - start;
  }
  function sample() {
    onTheClock = 0;
    const { passes } = repeatFor(sampleMs, pass);
    return onTheClock / passes / list.length;
  }
  warmUp(pass, list.length, warmUpMs);
  return median(Array.from({ length: samples }, sample));
}
