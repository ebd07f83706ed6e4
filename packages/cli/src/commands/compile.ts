import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generateModule } from '@polyschema/core';
import { printable } from '@polyschema/core/toolkit';
import { defineCommand, EXIT, oneOperand, UsageError } from '../command';
import { assertionOptions, isPluginFile, schemaOptions } from '../engine-options';
import { writeResult } from '../io';
import { openSchema } from '../schemas';

/** How a module in a folder imports a plug-in. `import` takes a URL, and `require` a path. */
function specifierFrom(folder: string, plugin: string, format: 'esm' | 'cjs'): string {
  if (!isPluginFile(plugin)) return plugin;
  const way = relative(folder, resolve(plugin));
  if (isAbsolute(way)) return format === 'esm' ? pathToFileURL(way).href : way;
  const path = way
    .split(sep)
    .join('/')
    .replace(/^(?!\.\.\/)/, './');
  return format === 'esm' ? path.replace(/[%#?]/g, encodeURIComponent) : path;
}

export const compile = defineCommand({
  summary: 'Write a validator as a JavaScript module that needs no eval, with its types',
  usage: 'SCHEMA [-o FILE]',
  details: `The module exports is(data), and with --errors also validate(data). Its types are written beside it.`,
  options: {
    output: { short: 'o', value: 'FILE', help: 'A .js, .mjs or .cjs file; without it the code alone is printed' },
    format: { short: 'f', choices: ['esm', 'cjs'], help: 'The default is cjs for a .cjs file, and otherwise esm' },
    errors: { help: 'Also export validate, which imports the engine to explain invalid data' },
    engine: { value: 'PACKAGE', help: 'Where --errors imports the engine from; the default is polyschema' },
    ...assertionOptions,
    ...schemaOptions,
  },
  examples: ['polyschema compile product.schema.json -o src/product.mjs --errors'],
  async run(options, operands, io) {
    const location = oneOperand(operands, 'SCHEMA');
    const file = options.output === '-' ? undefined : options.output;
    const kind = /\.([cm]?)js$/.exec(file ?? '.js')?.[1];
    if (kind === undefined) throw new UsageError(`The name of the output must end in .js, .mjs or .cjs: ${file}`);
    const byName = kind === 'c' ? 'cjs' : 'esm';
    const { format = byName, errors, engine } = options;
    if (kind !== '' && format !== byName) throw new UsageError(`A .${kind}js file cannot hold --format ${format}`);

    const { validator } = await openSchema(location, options, io);
    const { formatSources: sources } = await import('@polyschema/formats/sources');
    const plugins = options.plugin?.map((plugin) => specifierFrom(dirname(file ?? '.'), plugin, format));
    const { code, types } = generateModule(validator, { format, errors, engine, plugins, sources });
    writeResult(io, file, code);
    if (file === undefined) return EXIT.ok;
    const typesFile = file.replace(/[cm]?js$/, `d.${kind}ts`);
    writeResult(io, typesFile, types);
    io.stdout.write(`Wrote ${printable(file)} and ${printable(typesFile)}\n`);
    return EXIT.ok;
  },
});
