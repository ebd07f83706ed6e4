import { defineCommand, EXIT, oneOperand, outputOption } from '../command';
import { schemaOptions } from '../engine-options';
import { writeResult } from '../io';
import { depthOption, openForTool, parseDepth } from '../tooling';

export const describe = defineCommand({
  summary: 'Print a readable outline of a schema',
  usage: 'SCHEMA [-o FILE]',
  options: {
    format: { short: 'f', choices: ['text', 'markdown'], help: 'The default is text, or markdown for -o FILE.md' },
    ...depthOption,
    ...outputOption,
    ...schemaOptions,
  },
  examples: ['polyschema describe product.schema.json', 'polyschema describe product.schema.json -o product.md'],
  async run(options, operands, io) {
    const depth = parseDepth(options.depth);
    const format = options.format ?? (/\.(?:md|markdown)$/i.test(options.output ?? '') ? 'markdown' : 'text');
    const { engine, uri, sources, standIns } = await openForTool(oneOperand(operands, 'SCHEMA'), options, io);
    const tools = await import('@polyschema/tools/describe');
    const outline = await sources.placing(uri, () => tools.describe(uri, { engine, format, depth }));
    writeResult(io, options.output, standIns.restoreIn(outline));
    return EXIT.ok;
  },
});
