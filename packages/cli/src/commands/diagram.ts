import { defineCommand, EXIT, oneOperand, outputOption, UsageError } from '../command';
import { schemaOptions } from '../engine-options';
import { writeResult } from '../io';
import { depthOption, openForTool, parseDepth } from '../tooling';

export const diagram = defineCommand({
  summary: 'Draw a schema as Graphviz DOT or as SVG',
  usage: 'SCHEMA [-o FILE]',
  details: 'SVG needs no Graphviz on the system.',
  options: {
    format: { short: 'f', choices: ['dot', 'svg'], help: 'The default is dot, or svg for -o FILE.svg' },
    ...depthOption,
    ...outputOption,
    ...schemaOptions,
  },
  examples: ['polyschema diagram product.schema.json -o product.svg', 'polyschema diagram big.json --depth 2'],
  async run(options, operands, io) {
    const depth = parseDepth(options.depth);
    if (/\.(?:png|jpe?g|gif|webp|pdf)$/i.test(options.output ?? '')) {
      throw new UsageError(`A diagram is DOT or SVG, which does not belong in ${options.output}`);
    }
    const format = options.format ?? (/\.svg$/i.test(options.output ?? '') ? 'svg' : 'dot');
    const { engine, uri, sources, standIns } = await openForTool(oneOperand(operands, 'SCHEMA'), options, io);
    const tools = await import('@polyschema/tools/diagram');
    const draw = format === 'svg' ? tools.diagramSvg : tools.diagram;
    const picture = await sources.placing(uri, () => draw(uri, { engine, depth }));
    writeResult(io, options.output, standIns.restoreIn(picture));
    return EXIT.ok;
  },
});
