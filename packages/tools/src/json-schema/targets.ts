import { SchemaError } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';

export interface Target {
  readonly name: string;
  /** The draft's number or year. OpenAPI 3.0 has less than draft 4, and counts as 0. */
  readonly release: number;
  /** Its `$schema`, which OpenAPI 3.0 does not have. */
  readonly uri?: string;
}

export const OPENAPI = 0;

export function findTarget(wanted: string): Target {
  const targets: Target[] = [
    { name: 'draft-2020-12', release: 2020, uri: 'https://json-schema.org/draft/2020-12/schema' },
    { name: 'draft-2019-09', release: 2019, uri: 'https://json-schema.org/draft/2019-09/schema' },
    { name: 'draft-07', release: 7, uri: 'http://json-schema.org/draft-07/schema#' },
    { name: 'draft-06', release: 6, uri: 'http://json-schema.org/draft-06/schema#' },
    { name: 'draft-04', release: 4, uri: 'http://json-schema.org/draft-04/schema#' },
    { name: 'openapi-3.0', release: OPENAPI },
  ];
  const target = targets.find(({ name }) => name === wanted);
  if (target) return target;
  const names = targets.map(({ name }) => name).join(', ');
  throw new SchemaError('invalid-option', `Unsupported target: ${preview(wanted)}. The targets are ${names}`);
}
