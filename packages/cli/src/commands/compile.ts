import { defineCommand } from '../command';
import { compileOptions } from '../emit/flags';
import { repeatOnChange } from '../emit/watch';
import { failureOf } from '../report/finding';

export const compile = defineCommand({
  summary: 'Write validators as JavaScript modules that need no eval, with their types',
  usage: 'SCHEMA [-o FILE] | SCHEMA|FOLDER|GLOB... --out-dir DIR',
  details: `A module exports is(data), and on request validate(data) and normalize(data). Its types are written beside it.
With --standalone it imports nothing.`,
  options: compileOptions,
  examples: [
    'polyschema compile product.schema.json -o src/product.mjs --errors --standalone',
    'polyschema compile schemas/ --out-dir src/generated --errors --standalone --check',
  ],
  async run(flags, operands, io, config) {
    const { Compilation } = await import('../emit/compilation');
    const compilation = new Compilation(flags, operands, io, config);
    if (!flags.watch) return compilation.run();
    io.stdout.write('Watching for changes\n');
    let lastFailure: string | undefined;
    const inputs = async () => [...(await compilation.locations().catch(() => [])), ...compilation.read];
    return repeatOnChange(inputs, async () => {
      const failure = await compilation.run().then(() => undefined, failureOf);
      const said = JSON.stringify(failure);
      if (failure && said !== lastFailure) compilation.report(failure);
      lastFailure = said;
    });
  },
});
