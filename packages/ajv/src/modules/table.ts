// The files under `ajv/dist` that other packages load, with their exports. The build writes one file for each.
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import equal from 'fast-deep-equal';
import { AjvCore } from '../api/core';
import { dataReferenceSchema } from '../api/data-meta-schema';
import { Ajv, Ajv2019, Ajv2020 } from '../api/drafts';
import { MissingRefError, ValidationError } from '../exceptions';
import { uriResolver } from '../schemas/uri';
import { ucs2length } from '../walk/values';
import { _, Code, Name, nil, operators, refusing, refusingCode, str, strConcat, stringify } from './codegen';

const pieces = { _, str, stringify, strConcat, nil, Name };
const common = { ...pieces, ...refusingCode('KeywordCxt', 'CodeGen'), ValidationError, MissingRefError };
const AjvJTD = refusing('JSON Type Definition', 'Use JSON Schema, or keep Ajv for this package.');
const standaloneCode = refusing(
  "Ajv's standalone code",
  'Use generateModule of Polyschema, or keep Ajv for the build.',
);
const codegen = { ...pieces, operators, ...refusingCode('CodeGen', 'getProperty', 'regexpCode', 'and', 'or', 'not') };
const variables = ['data', 'instancePath', 'parentData', 'parentDataProperty', 'rootData', 'vErrors', 'errors'];

/** `require` gives the default export of these, with the other exports as its members. */
export const callable = {
  ajv: { default: Ajv, Ajv, Ajv2019, Ajv2020, ...common },
  2019: { default: Ajv2019, Ajv2019, ...common },
  2020: { default: Ajv2020, Ajv2020, ...common },
  jtd: { default: AjvJTD, Ajv: AjvJTD, ...common },
  'standalone/index': { default: standaloneCode },
};

export const plain = {
  core: { default: AjvCore, ...common },
  'types/index': {},
  'runtime/equal': { default: equal },
  'runtime/ucs2length': { default: ucs2length },
  'runtime/uri': { default: uriResolver },
  'runtime/validation_error': { default: ValidationError },
  'compile/ref_error': { default: MissingRefError },
  'compile/codegen/index': codegen,
  'compile/codegen/code': { ...codegen, _Code: Code, safeStringify: JSON.stringify },
  'compile/names': { default: Object.fromEntries(variables.map((name) => [name, new Name(name)])) },
  'compile/errors': refusingCode('reportError', 'reportExtraError', 'resetErrorsCount', 'extendErrors'),
  'compile/validate/index': refusingCode('KeywordCxt', 'getData', 'validateFunctionCode'),
};

/** The files under `dist/refs`, without `.json`. */
export function metaSchemas(): Record<string, unknown> {
  const all = [draft6, draft7, draft2019, draft2020].flatMap((draft) => Object.entries(draft.metaSchemas));
  const fileOf = (uri: string) => uri.replace(/^.*\/(draft-0\d)\/schema#?$/, '$1').replace(/^.*\/draft\//, '');
  return {
    data: dataReferenceSchema,
    ...Object.fromEntries(all.map(([uri, schema]) => [`json-schema-${fileOf(uri)}`, schema])),
  };
}
