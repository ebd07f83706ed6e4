import { parsePointer, toPointer } from '@polyschema/core';
import { encodeFragment } from '@polyschema/core/toolkit';
import type { Note } from '@polyschema/tools';
import { defineCommand, EXIT, oneOperand, outputOption } from '../command';
import { schemaOptions } from '../engine-options';
import { openForTool, parseTarget, tryLoading, writeNotes } from '../tooling';
import { prepareOutput } from '../write/schema-output';

/** The schemas whose references lead nowhere. */
function holdersOf(notes: readonly Note[]): string[] {
  return notes
    .filter(({ code }) => code === 'unresolved-reference')
    .map(({ place }) => `${place.document}#${encodeFragment(toPointer(parsePointer(place.pointer).slice(0, -1)))}`);
}

export const bundle = defineCommand({
  summary: 'Make one self-contained document of a schema and all that it refers to',
  usage: 'SCHEMA [-o FILE]',
  details:
    'The bundle is JSON, or what the name of -o says. What could not be carried over is listed on standard error.',
  options: {
    to: { value: 'DRAFT', help: 'Migrate all the documents to 6, 7, 2019-09 or 2020-12' },
    'keep-ids': { help: 'Embed each document under its own URI, not as plain definitions' },
    ...outputOption,
    ...schemaOptions,
  },
  examples: ['polyschema bundle order.schema.yaml -o order.json', 'polyschema bundle order.json --to 2020-12'],
  async run(options, operands, io) {
    const location = oneOperand(operands, 'SCHEMA');
    const to = options.to === undefined ? undefined : parseTarget(options.to);
    const opened = await openForTool(location, options, io);
    const { engine, uri, sources, standIns } = opened;
    const tools = await import('@polyschema/tools/bundle');
    const tried = new Set<string>();
    for (;;) {
      const { schema, notes } = await sources.placing(uri, () =>
        tools.bundle(uri, { engine, to, keepIds: options['keep-ids'] }),
      );
      // Loading fetches only what validation reaches, and an unused definition may refer to more.
      const untried = holdersOf(notes).filter((holder) => !tried.has(holder));
      if (untried.length === 0) {
        writeNotes(io, sources, notes);
        const write = await prepareOutput(io, options.output, standIns.restore(schema), opened, { isRewrite: true });
        await write();
        return EXIT.ok;
      }
      for (const holder of untried) {
        tried.add(holder);
        await tryLoading(opened, holder);
      }
    }
  },
});
