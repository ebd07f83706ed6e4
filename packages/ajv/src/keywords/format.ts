import type { Built, BuiltIn } from '../compile/rules';
import type { Site, Wording } from '../compile/site';
import { passes } from '../compile/verdicts';
import type { AddedFormat, Loose } from '../types';
import type { Reader } from '../walk/data-reference';
import type { Pending, Place, Run } from '../walk/run';

interface PreparedFormat {
  readonly type: string;
  readonly isAsync: boolean;
  test(data: Loose): Loose;
}

function prepare(format: AddedFormat): PreparedFormat {
  const isDefinition = typeof format === 'object' && !(format instanceof RegExp);
  const { type = 'string', async = false, validate }: Loose = isDefinition ? format : { validate: format };
  if (validate === true) return { type, isAsync: false, test: () => true };
  if (typeof validate === 'function') return { type, isAsync: async, test: (data) => validate.call(format, data) };
  const matcher = typeof validate === 'string' ? new RegExp(validate) : validate;
  return { type, isAsync: false, test: (data) => matcher.test(data) };
}

const wording = (format: unknown): Wording => [{ format }, `must match format "${format}"`];

function checkFormat(site: Site, name: string, { isAsync, test }: PreparedFormat, place: Place, run: Run): Pending {
  const judge = (isValid: unknown) => (isValid ? undefined : site.fail(run, place, wording(name)));
  const result = test(place.value);
  if (isAsync) return Promise.resolve(result).then(judge);
  // A promise is truthy, and would let everything pass.
  if (result instanceof Promise) throw new Error(`format "${name}" returned a promise, but is not declared async`);
  return judge(result);
}

function buildFromData(site: Site, read: Reader): Built {
  const { self, schemaEnv, opts } = site.scope;
  return {
    check(place, run) {
      const name = read(place, run);
      if (name === undefined) return;
      const known = typeof name === 'string' && Object.hasOwn(self.formats, name) ? self.formats[name] : undefined;
      const format = known && prepare(known);
      if (format && format.type !== site.type) return;
      if (format && (schemaEnv.$async || !format.isAsync)) return checkFormat(site, name, format, place, run);
      if (format || typeof name !== 'string' || (name && opts.strictSchema !== false))
        site.fail(run, place, wording(name));
    },
  };
}

function build(site: Site): Built | undefined {
  const { self, schemaEnv, opts, errSchemaPath } = site.scope;
  if (!opts.validateFormats) return undefined;
  if (site.read) return buildFromData(site, site.read);
  const name = site.value;
  const known = Object.hasOwn(self.formats, name) ? self.formats[name] : undefined;
  if (!known) {
    const message = `unknown format "${name}" ignored in schema at path "${errSchemaPath}"`;
    if (opts.strictSchema !== false) throw new Error(message);
    self.logger.warn(message);
    return undefined;
  }
  const format = prepare(known);
  if (known === true || format.type !== site.type) return undefined;
  if (format.isAsync && !schemaEnv.$async) throw new Error('async format in sync schema');

  function holds(data: unknown): boolean {
    const result = format.test(data);
    return result === true || (Boolean(result) && !(result instanceof Promise));
  }
  return {
    check: (place, run) => checkFormat(site, name, format, place, run),
    translation: format.isAsync ? undefined : () => passes(site.type as 'string', holds),
  };
}

export const format: BuiltIn = {
  keyword: 'format',
  type: ['number', 'string'],
  schemaType: 'string',
  $data: true,
  build,
};
