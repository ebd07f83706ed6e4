import { valueAt } from '@polyschema/core/lean';

export const URI_20 = 'https://spec.openapis.org/oas/2.0/dialect';
export const URI_30 = 'https://spec.openapis.org/oas/3.0/dialect';
export const URI_31 = 'https://spec.openapis.org/oas/3.1/dialect/base';
export const URI_32 = 'https://spec.openapis.org/oas/3.2/dialect/2025-09-17';

/** Each dialect is published under the dates of its revisions. */
export const ALIASES_31 = /^https?:\/\/spec\.openapis\.org\/oas\/3\.1\/dialect\/(?:base|\d{4}-\d\d-\d\d)#?$/;
export const ALIASES_32 = /^https?:\/\/spec\.openapis\.org\/oas\/3\.2\/dialect(?:\/base|\/\d{4}-\d\d-\d\d)?#?$/;

export const KNOWN_VERSIONS = '"openapi" as a string that names version 3.0.x, 3.1.x or 3.2.x, or "swagger": "2.0"';

/** The field by which a value claims to be an OpenAPI document, of any version. A keyword of that name makes no claim. */
export function versionField(document: unknown): string | undefined {
  return ['openapi', 'swagger'].find((field) => {
    const version = valueAt(document, [field]);
    if (version === undefined) return false;
    if (typeof version !== 'object' && /^v?\d/.test(String(version))) return true;
    return ['info', 'paths', 'components'].some((other) => valueAt(document, [other]) !== undefined);
  });
}

/** The URI of the dialect that a document's version has by default; undefined if it is no known version. */
export function dialectUriOf(document: unknown): string | undefined {
  const version = valueAt(document, ['openapi']);
  // YAML reads an unquoted 2.0 as a number.
  if (version === undefined) return ['2.0', 2].includes(valueAt(document, ['swagger']) as never) ? URI_20 : undefined;
  const minor = typeof version === 'string' && /^3\.(\d+)(?:\.|$)/.exec(version)?.[1];
  return minor ? [URI_30, URI_31, URI_32][Number(minor)] : undefined;
}
