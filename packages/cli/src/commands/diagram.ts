import { defineCommand, EXIT, oneOperand } from '../command';
import { schemaOptions } from '../engine-options';
import { outputOption, writeResult } from '../io';
import { openSchema } from '../schemas';
import { depthOption, parseDepth, placingErrors } from '../tooling';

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
    const format = options.format ?? (/\.svg$/i.test(options.output ?? '') ? 'svg' : 'dot');
    const opened = await openSchema(oneOperand(operands, 'SCHEMA'), options);
    const tools = await import('@polyschema/tools/diagram');
    const draw = format === 'svg' ? tools.diagramSvg : tools.diagram;
    writeResult(
      io,
      options.output,
      await placingErrors(opened, () => draw(opened.uri, { engine: opened.engine, depth })),
    );
    return EXIT.ok;
  },
});
