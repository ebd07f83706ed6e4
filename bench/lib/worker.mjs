// Runs one measurement in a process of its own. The job comes on standard input; the result is the last line of the output.
import { json } from 'node:stream/consumers';

const job = await json(process.stdin);
const { measure } = await import(`../suites/${job.suite}.mjs`);
const result = await measure(job).catch((error) => ({ failure: String(error).split('\n')[0].slice(0, 160) }));
process.stdout.write(`\n${JSON.stringify(result)}`);
