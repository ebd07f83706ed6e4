import { splitFragment } from '@polyschema/core/toolkit';
import { defineCommand, EXIT, outputOption, UsageError } from '../command';
import { assertionOptions, schemaOptions, wideNumbersOption } from '../engine-options';
import { excludeOption } from '../files/search';
import { writeResult } from '../io';
import { Neighbours } from '../neighbours';
import { listSchemas } from '../schema-files';
import { type PreparedSchema, Schemas } from '../schemas';
import { openDocument, tryLoading } from '../tooling';
import { isSameFile } from '../write/target';

/** Loads all that the schemas which get a type refer to. A definition that is not in use may fail. */
async function openWithDefinitions(schemas: Schemas, location: string): Promise<PreparedSchema> {
  const prepared = await openDocument(schemas, location);
  const { engine, uri, sources } = prepared;
  const { typedSchemasIn } = await import('@polyschema/tools/types');
  const [address] = splitFragment(uri);
  await sources.placing(uri, async () => {
    const { components, definitions } = typedSchemasIn(engine.inspect(uri).root);
    for (const each of components.length > 0 ? components.map((fragment) => address + fragment) : [uri])
      await engine.load(each);
    for (const fragment of definitions) await tryLoading(prepared, address + fragment);
  });
  return prepared;
}

export const types = defineCommand({
  summary: 'Write the TypeScript types of schemas, or of an OpenAPI document',
  usage: 'SCHEMA|FOLDER|GLOB... [-o FILE]',
  details: `Each schema gets a type, and so does each of its definitions, or each component schema of an OpenAPI document.
The types of all schemas go into one file, with what they share written once.`,
  options: {
    name: { value: 'NAME', help: "The name of the schema's type; the default comes from its title or its file" },
    ...outputOption,
    mode: { ...assertionOptions.mode, help: 'write gives the types of requests, read those of responses' },
    discriminator: assertionOptions.discriminator,
    ...wideNumbersOption,
    ...excludeOption,
    ...schemaOptions,
  },
  examples: [
    'polyschema types product.schema.json -o src/product.d.ts',
    'polyschema types openapi.yaml --mode write -o src/requests.d.ts',
  ],
  async run(options, operands, io, config) {
    const { name, output = '-' } = options;
    if (operands.length === 0) throw new UsageError('SCHEMA is missing');
    if (output !== '-' && !/\.[cm]?ts$/i.test(output))
      throw new UsageError(`The name of the output must end in .d.ts, .ts, .mts or .cts: ${output}`);
    const { isTypeName, toSharedTypes } = await import('@polyschema/tools/types');
    if (name !== undefined && !isTypeName(name))
      throw new UsageError(`--name takes an identifier that can name a type, such as Product, not "${name}"`);
    const locations = await listSchemas(operands, options.exclude, config);
    if (locations.length > 1 && name !== undefined)
      throw new UsageError(`--name is for one schema, but there are ${locations.length}`);

    const flags = { ...options, 'exact-numbers': options['exact-numbers'] ?? false };
    const schemas = await Schemas.from(flags, operands, io, { neighbours: new Neighbours(async () => locations) });
    const all: PreparedSchema[] = [];
    for (const location of locations) all.push(await openWithDefinitions(schemas, location));
    const { sources } = schemas;
    const input = [...sources.files(), ...(options.plugin ?? [])].find((file) => isSameFile(file, output));
    if (input !== undefined && output !== '-') throw new UsageError(`The output would replace the input ${input}`);
    const text = await sources.placing(all[0]?.uri ?? '', () =>
      toSharedTypes(all.map(({ uri, engine }) => [uri, { engine, name }])),
    );
    writeResult(io, output, text);
    return EXIT.ok;
  },
});
