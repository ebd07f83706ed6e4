import { setImmediate } from 'node:timers/promises';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { sum } from './statistics.mjs';

/** V8 keeps the code of `new Function` in a cache that empties over several collections. */
const COLLECTIONS = 12;

/** The bytes in use once all garbage is gone. */
export async function settledHeap() {
  for (let round = 0; round < COLLECTIONS; round++) {
    globalThis.gc();
    await setImmediate();
  }
  return process.memoryUsage().heapUsed;
}

/** The growth of the heap, plus whatever was collected on the way. */
export function bytesAllocatedBy(work) {
  globalThis.gc();
  const profiler = new GCProfiler();
  const before = getHeapStatistics().used_heap_size;
  profiler.start();
  work();
  const growth = getHeapStatistics().used_heap_size - before;
  const used = ({ heapStatistics }) => heapStatistics.usedHeapSize;
  return growth + sum(profiler.stop().statistics.map(({ beforeGC, afterGC }) => used(beforeGC) - used(afterGC)));
}
