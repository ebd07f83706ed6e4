// `load(schema, needs)` imports a library, off the clock, and gives the function that compiles the schema.
// `needs` can ask for `formats`, `errors`, `firstError`, `annotations` or `normalizing`; what it does not ask for is
// switched off. It also holds the `schemas` that are referred to, by URI, and the schema's own `baseUri`.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { releasedFile } from '../../tests/released/build.mjs';

const require = createRequire(import.meta.url);

/** The draft as it is spelt in `$schema`: 'draft-07', '2020-12' and so on. */
export function draftOf(schema) {
  return /draft-0[467]|2019-09|2020-12/.exec(schema.$schema)?.[0] ?? 'draft-07';
}

export const NORMALIZING = { defaults: true, coerce: true, removeAdditional: true };
const IN_PLACE = { ...NORMALIZING, inPlace: true };
const AJV_NORMALIZING = { useDefaults: true, coerceTypes: true, removeAdditional: true };

const polyschema =
  (options, specifier = 'polyschema') =>
  async (schema, needs) => {
    const { compile } = await import(specifier);
    const { formats = false, firstError, schemas, baseUri } = needs;
    return () => {
      const validator = compile(schema, { ...options, assertFormats: formats, firstError, schemas, baseUri });
      return {
        is: (data) => validator.is(data),
        errors: (data) => validator.validate(data).errors,
        locationOf: (error) => error.instanceLocation,
        annotate: (data, options) => validator.annotate(data, options).annotations,
        normalize: (data) => validator.normalize(data, NORMALIZING).valid,
        normalizeInPlace: (data) => validator.normalize(data, IN_PLACE).valid,
      };
    };
  };

/** Real schemas have patterns that are valid only without the `u` flag. */
function tolerantRegExp(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return new RegExp(source);
  }
}

/** Spares Ajv the work that a verdict does not need, and that we do not do either. */
function leanAjvOptions(schema, needs) {
  const refersToMetaSchema = /"\$ref":"https?:\/\/json-schema\.org/.test(JSON.stringify(schema));
  return { validateSchema: false, meta: refersToMetaSchema, messages: needs.errors ?? false };
}

const ajv = (tune) => async (schema, needs) => {
  const Ajv = require({ '2019-09': 'ajv/dist/2019', '2020-12': 'ajv/dist/2020' }[draftOf(schema)] ?? 'ajv');
  const addFormats = needs.formats && require('ajv-formats');
  const options = {
    strict: false,
    logger: false,
    validateFormats: needs.formats ?? false,
    allErrors: Boolean(needs.errors && !needs.firstError),
    schemas: needs.schemas,
    ...(needs.normalizing && AJV_NORMALIZING),
    code: { regExp: tolerantRegExp },
    ...tune(schema, needs),
  };
  return () => {
    const instance = new Ajv(options);
    if (addFormats) addFormats(instance);
    const validate = instance.compile(schema);
    return {
      is: (data) => validate(data),
      normalize: (data) => validate(data),
      errors: (data) => (validate(data) ? [] : validate.errors),
      locationOf: (error) => error.instancePath,
    };
  };
};

/** ata requires these on first use, which would put import time on the clock. */
const ATA_LAZY_MODULES = [
  'codegen-engine',
  'interpreter',
  'draft7',
  'vocabularies',
  'shape-classifier',
  'tier0',
  'regex-linear',
  'safe-regex',
  'error-messages',
];

const ata = (engine) => async (schema, needs) => {
  const { Validator } = require('ata-validator');
  for (const name of ATA_LAZY_MODULES) require(join(dirname(require.resolve('ata-validator')), 'lib', name));
  const options = { engine, assertFormat: needs.formats ?? false, useDefaults: false, richErrors: false };
  if (needs.schemas) options.schemas = needs.schemas;
  return () => {
    const validator = new Validator(schema, options);
    return {
      is: (data) => validator.isValidObject(data),
      errors: (data) => validator.validate(data).errors,
      locationOf: (error) => error.instancePath,
    };
  };
};

async function typebox(schema, needs) {
  const { Compile } = await import('typebox/schema');
  if (!needs.formats) (await import('typebox/format')).Clear();
  return () => {
    const validator = Compile(schema);
    return { is: (data) => validator.Check(data) };
  };
}

async function hyperjump(schema, needs) {
  const draft = draftOf(schema).replace(/^2/, 'draft-2');
  const api = await import('@hyperjump/json-schema/'.concat(draft));
  const { annotate } = await import('@hyperjump/json-schema/annotations/experimental');
  const { removeUriSchemePlugin } = await import('@hyperjump/browser');
  for (const scheme of ['http', 'https', 'file']) removeUriSchemePlugin(scheme);
  if (needs.formats) await import('@hyperjump/json-schema/formats');
  api.setShouldValidateFormat(needs.formats ?? false);
  api.setShouldValidateSchema(false);
  const uri = 'https://bench.invalid/schema';
  return async () => {
    api.registerSchema(schema, uri, 'http://json-schema.org/draft-07/schema');
    const validate = await api.validate(uri);
    return { is: (data) => validate(data).valid, annotate: needs.annotations && (await annotate(uri)) };
  };
}

const release = (version) => ({
  label: `Release ${version}`,
  version,
  load: polyschema({}, pathToFileURL(releasedFile('index.js', version)).href),
  isOptional: true,
});

export const libraries = {
  polyschema: { label: 'Polyschema', load: polyschema({}) },
  evaluator: { label: 'Our evaluator', load: polyschema({ codegen: 'never' }) },
  ajv: { label: 'Ajv', load: ajv(leanAjvOptions) },
  'ajv-stock': { label: 'Ajv, stock', load: ajv(() => ({})) },
  ata: { label: 'ata', load: ata('auto') },
  'ata-interpreter': { label: 'ata interpreter', load: ata('interpreter') },
  typebox: { label: 'TypeBox', load: typebox },
  hyperjump: { label: 'Hyperjump', load: hyperjump },
  released: release('0.1.0'),
  'released-0.2': release('0.2.0'),
  // No validator: see floor.mjs.
  floor: { label: 'Bare visit' },
  // A command, which times itself: see blaze.mjs.
  blaze: { label: 'Blaze', isOptional: true },
};

export const RELEASED = Object.keys(libraries).filter((name) => libraries[name].version);
export const PEERS = ['ajv', 'ata', 'ata-interpreter', 'typebox', 'hyperjump'];
export const CONTENDERS = ['polyschema', 'evaluator', ...PEERS];

/** A column of a table is a library, or a library and a variant of the call, as in 'polyschema, in place'. */
export function splitColumn(column) {
  const [library, variant] = column.split(', ');
  return { library, variant };
}

export function labelOf(column) {
  const { library, variant } = splitColumn(column);
  return variant ? `${libraries[library].label}, ${variant}` : libraries[library].label;
}

export const parseAll = (lines) => lines.map((line) => JSON.parse(line));

/** The validator and the documents of a job. */
export async function prepare({ library, schema, lines }, needs = {}) {
  const compile = await libraries[library].load(schema, needs);
  return { validator: await compile(), documents: parseAll(lines) };
}

/** One character a document: 1 for valid. */
export function verdictsOf(validator, documents) {
  return documents.map((document) => (validator.is(document) ? 1 : 0)).join('');
}

/** Gets a document's errors and reads each message, so that a library gains nothing by putting them off. */
export function readingMessages({ errors }) {
  return (document) => {
    const list = errors(document);
    let letters = 0;
    for (let index = 0; index < list.length; index++) letters += list[index].message.length;
    return letters;
  };
}
