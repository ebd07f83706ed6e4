import { fork } from 'node:child_process';
import { connect } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { atLeast, count, times } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { invalidBodies, validBodies } from '../lib/request-body.mjs';
import { median, sum } from '../lib/statistics.mjs';

/** Two processes with the same code differ by up to 6%, so several pairs of servers are started. */
const THOROUGH = { warmUpMs: 1500, sampleMs: 200, samples: 7, pairs: 7 };
const QUICK = { warmUpMs: 600, sampleMs: 150, samples: 3, pairs: 1 };
const CONNECTIONS = 4;
/** Requests are sent in batches over plain sockets, so that the server is the bottleneck and not the client. */
const BATCH = 16;
const KINDS = { valid: { bodies: validBodies, status: 200 }, invalid: { bodies: invalidBodies, status: 400 } };
const STATUS_LINE = 'HTTP/1.1 ';

function startServer(validator) {
  const child = fork(new URL('../lib/server.mjs', import.meta.url), [validator], {
    stdio: ['ignore', 'ignore', 2, 'ipc'],
  });
  return new Promise((resolve, reject) => {
    child.once('message', (port) => resolve({ port, stop: () => child.kill() }));
    child.once('exit', () => reject(new Error(`The server with ${validator} did not start`)));
  });
}

const asRequest = (body) =>
  `POST / HTTP/1.1\r\nhost: 127.0.0.1\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;

/** Sends the batch again and again until `end`, and gives the number of answers. */
function keepAsking(port, batch, end) {
  return new Promise((resolve, reject) => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }, () => socket.write(batch));
    let answers = 0;
    let tail = '';
    socket.setEncoding('latin1').on('error', reject);
    socket.on('end', () => reject(new Error('The server closed the connection')));
    socket.on('data', (chunk) => {
      const text = tail + chunk;
      const arrived = text.split(STATUS_LINE).length - 1;
      tail = text.slice(1 - STATUS_LINE.length);
      answers += arrived;
      if (arrived === 0 || answers % BATCH !== 0) return;
      if (performance.now() < end) return void socket.write(batch);
      socket.destroy();
      resolve(answers);
    });
  });
}

async function requestsPerSecond({ port }, batch, duration) {
  const start = performance.now();
  const answers = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => keepAsking(port, batch, start + duration)),
  );
  return (sum(answers) / (performance.now() - start)) * 1000;
}

async function answerOf({ port }, body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`http://127.0.0.1:${port}/`, { method: 'POST', headers, body });
  return { status: response.status, body: await response.json() };
}

export async function measure({ kind, quick }) {
  const { warmUpMs, sampleMs, samples } = quick ? QUICK : THOROUGH;
  const bodies = KINDS[kind].bodies(BATCH);
  const batch = bodies.map(asRequest).join('');
  const servers = [];
  try {
    for (const validator of ['polyschema', 'ajv']) servers.push(await startServer(validator));
    for (const server of servers) await requestsPerSecond(server, batch, warmUpMs);
    // The servers take turns, so that a slow moment of the machine falls on both.
    const rates = servers.map(() => []);
    for (let round = 0; round < samples; round++) {
      for (const [index, server] of servers.entries())
        rates[index].push(await requestsPerSecond(server, batch, sampleMs));
    }
    for (const body of bodies) {
      const [ours, theirs] = await Promise.all(servers.map((server) => answerOf(server, body)));
      if (ours.status !== KINDS[kind].status || !isDeepStrictEqual(ours, theirs))
        return { failure: `the answers to ${body} are not as expected` };
    }
    const [polyschema, ajv] = rates.map(median);
    return { polyschema, ajv, ratio: polyschema / ajv };
  } finally {
    for (const server of servers) server.stop();
  }
}

function medianPair(context, kind) {
  const { pairs } = context.quick ? QUICK : THOROUGH;
  const all = Array.from({ length: pairs }, () => isolate(context, { kind }));
  const ratios = all.map(({ ratio }) => ratio);
  return all.find(({ failure }) => failure) ?? { ...all.find(({ ratio }) => ratio === median(ratios)), ratios };
}

export function run(context) {
  const data = Object.keys(KINDS).map((kind) => ({ kind, ...medianPair(context, kind) }));
  const whole = (rate) => count(rate && Math.round(rate));
  return {
    title: 'A Fastify server on loopback',
    caption: 'Requests a second.',
    table: {
      head: ['Bodies', 'Our plug-in', 'Stock Ajv', 'Ratio'],
      body: data.map(({ kind, polyschema, ajv, ratio }) => [kind, whole(polyschema), whole(ajv), times(ratio)]),
    },
    notes: data.filter(({ failure }) => failure).map(({ kind, failure }) => `Failed: ${kind}: ${failure}`),
    targets: data.map(({ kind, ratio }) =>
      atLeast(`Fastify: requests a second against stock Ajv, ${kind} bodies`, 1, ratio),
    ),
    data,
  };
}
