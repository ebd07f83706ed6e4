// Runs one measurement in a process of its own. The job comes on standard input; the result leaves on descriptor 3.
import { writeFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';

const job = await json(process.stdin);
const { measure } = await import(`../suites/${job.suite}.mjs`);
const result = await measure(job).catch((error) => ({ failure: String(error).split('\n')[0].slice(0, 160) }));
writeFileSync(3, JSON.stringify(result));
