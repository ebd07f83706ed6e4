import { defineCommand, EXIT, oneOperand, outputOption } from '../command';
import { schemaOptions } from '../engine-options';
import { Schemas } from '../schemas';
import { openDocument, targetOf } from '../tooling';
import { prepareOutput } from '../write/schema-output';
import { StandIns } from '../write/stand-ins';
import { inPlaceOption } from '../write/target';

export const prune = defineCommand({
  summary: 'Drop the definitions that a schema does not use',
  usage: 'SCHEMA [-o FILE | --in-place]',
  details: 'The result is JSON, or what the name of -o says.',
  options: {
    keep: { value: 'NAME', multiple: true, help: 'Keep this definition, and what it needs' },
    ...outputOption,
    ...inPlaceOption,
    ...schemaOptions,
  },
  examples: ['polyschema prune api.json -o small.json', 'polyschema prune library.json --keep address'],
  async run(options, operands, io) {
    const location = oneOperand(operands, 'SCHEMA');
    const standIns = new StandIns();
    const prepared = await openDocument(await Schemas.from(options, [location], io, standIns), location);
    const { engine, uri, sources } = prepared;
    const tools = await import('@polyschema/tools/edit');
    const schema = await sources.placing(uri, () => tools.prune(uri, { engine, keep: options.keep }));
    const write = await prepareOutput(io, targetOf(options, prepared), standIns.restore(schema), prepared, {});
    await write();
    return EXIT.ok;
  },
});
