// The keywords of users and plug-ins.
import type { Built } from '../compile/rules';
import { BRANCH, type Site, type Wording } from '../compile/site';
import { isValidationError } from '../exceptions';
import { buildByName } from '../plugins/by-name';
import type {
  AddedKeywordDefinition,
  ErrorObject,
  FuncKeywordDefinition,
  Loose,
  MacroKeywordDefinition,
  SchemaObjCxt,
} from '../types';
import { after, instancePathOf, type Pending, type Place, type Run } from '../walk/run';
import { typeTest } from '../walk/values';
import { wrongDataType } from './assertion';

type Definition = AddedKeywordDefinition & FuncKeywordDefinition;

export function buildCustom(site: Site, definition: AddedKeywordDefinition): Built | undefined {
  if ('code' in definition) return buildByName(site, definition);
  if (site.read && definition.validate) return buildFunction(site, definition);
  if ('macro' in definition) return buildMacro(site, definition);
  return definition.compile || definition.validate ? buildFunction(site, definition) : undefined;
}

/** A function under `error` is written to give code. It is given values, of which `str` makes plain text. */
function wordingOf(
  { keyword, schema: parentSchema, scope }: Site,
  { error }: FuncKeywordDefinition,
  value: unknown,
  data: unknown,
): Wording {
  const context = {
    keyword,
    schema: value,
    schemaCode: value,
    schemaValue: value,
    parentSchema,
    data,
    params: {},
    it: scope,
  };
  const resolve = (part: unknown) => (typeof part === 'function' ? part(context) : part);
  const params = resolve(error?.params);
  const isPlain = params && Object.getPrototypeOf(params) === Object.prototype;
  return [isPlain ? params : {}, `${resolve(error?.message) ?? `must pass "${keyword}" keyword validation`}`];
}

function buildMacro(site: Site, definition: MacroKeywordDefinition): Built {
  const { self, opts } = site.scope;
  const schema = definition.macro.call(self, site.value, site.schema, site.scope);
  if (opts.validateSchema !== false) self.validateSchema(schema, true);
  const node = site.subschema({ schema, errSchemaPath: site.schemaPath, ...BRANCH });
  return {
    check(place, run) {
      const before = run.errors.length;
      return after(node.apply(place, run), () => {
        if (run.errors.length !== before)
          site.failAfterParts(run, place, wordingOf(site, definition, site.value, place.value));
      });
    },
    // Twice negated, it evaluates no members.
    translation: (translate) => (opts.unevaluated ? { not: { not: translate(node) } } : { allOf: [translate(node)] }),
  };
}

function buildFunction(site: Site, definition: Definition): Built {
  const { read, scope, keyword } = site;
  const { self, opts } = scope;
  if (definition.async && !scope.schemaEnv.$async) throw new Error('async keyword in sync schema');
  const compile = read ? undefined : definition.compile;
  const validate: Loose = compile
    ? compile.call(self, site.value, site.schema, scope as SchemaObjCxt)
    : definition.validate;
  if (typeof validate !== 'function') throw new Error(`keyword "${keyword}" failed to compile`);
  const takesValue = !compile && definition.schema !== false;
  const { schemaType, validateSchema } = definition;
  const hasSchemaType = schemaType.length > 0 ? typeTest(schemaType, opts.strictNumbers) : () => true;

  function conclude(result: unknown, errors: unknown, value: unknown, place: Place, run: Run): void {
    if (definition.modifying && place.parent !== undefined) place.value = place.parent[place.key as string];
    if (definition.valid ?? result) return;
    if (definition.errors === false || !Array.isArray(errors) || errors.length === 0) {
      site.fail(run, place, wordingOf(site, definition, value, place.value));
      return;
    }
    for (const error of errors as ErrorObject[]) {
      error.instancePath ??= instancePathOf(place, run);
      error.schemaPath = site.schemaPath;
      if (opts.verbose) Object.assign(error, { schema: site.value, data: place.value });
      run.errors.push(error);
    }
  }

  function call(value: unknown, place: Place, run: Run): unknown {
    const context = {
      instancePath: instancePathOf(place, run),
      parentData: place.parent,
      parentDataProperty: place.key,
      rootData: run.rootData,
      ...(opts.dynamicRef && { dynamicAnchors: run.dynamicAnchors }),
    };
    const args = takesValue ? [value, place.value, site.schema, context] : [place.value, context];
    return validate.apply(opts.passContext ? run.context : self, args);
  }

  async function callAndWait(value: unknown, place: Place, run: Run): Promise<void> {
    let [result, errors]: unknown[] = [];
    try {
      result = await call(value, place, run);
    } catch (error) {
      if (definition.errors === false || !isValidationError(error)) throw error;
      errors = error.errors;
    }
    conclude(result, errors, value, place, run);
  }

  return {
    check(place, run): Pending {
      const value = read ? read(place, run) : site.value;
      if (read && value === undefined) return;
      if (read && !(hasSchemaType(value) && (validateSchema?.(value) ?? true))) {
        const wording: Wording =
          schemaType.length > 0 ? wrongDataType(keyword, schemaType) : [{}, `"${keyword}" keyword is invalid ($data)`];
        return site.fail(run, place, wording);
      }
      if (definition.async) return callAndWait(value, place, run);
      if (definition.errors !== false) validate.errors = null;
      const result = call(value, place, run);
      // A promise is truthy, and would let everything pass.
      if (result instanceof Promise && definition.valid === undefined)
        throw new Error(`keyword "${keyword}" returned a promise, but is not declared async`);
      conclude(result, validate.errors, value, place, run);
    },
  };
}
