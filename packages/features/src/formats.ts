import type { Dialect, Format } from '@polyschema/core';
import { type LeanFeature, valueAt } from '@polyschema/core/lean';
import {
  adviseOnFormat,
  binary,
  byte,
  date,
  dateTime,
  double,
  draft4Email,
  draft4Hostname,
  draft7Formats,
  draft2020Formats,
  duration,
  email,
  float,
  hostname,
  int32,
  int64,
  ipv4,
  ipv6,
  password,
  time,
  uri,
  uriReference,
  uuid,
} from '@polyschema/formats';

type Checks = Readonly<Record<string, (value: never) => boolean>>;

/** Puts checks in the place of those that a lean dialect lacks. A format of the user's own stays. */
function filling(dialect: Dialect, table: Checks, type = 'string'): Dialect {
  const { formats } = dialect;
  const filled = Object.entries(table).flatMap(([name, validate]) =>
    valueAt(formats, [name, 'needs']) ? [[name, { type, validate, advise: adviseOnFormat } as Format]] : [],
  );
  return { ...dialect, formats: { ...formats, ...Object.fromEntries(filled) } };
}

function withCommon(dialect: Dialect): Dialect {
  const { leanOf = '' } = dialect;
  const host = ['draft3', 'draft4', 'draft6'].includes(leanOf) ? draft4Hostname : hostname;
  const table = {
    'date-time': dateTime,
    date,
    time,
    duration,
    email: leanOf === 'draft2020' ? email : draft4Email,
    hostname: host,
    'host-name': host,
    ipv4,
    'ip-address': ipv4,
    ipv6,
    uri,
    'uri-reference': uriReference,
    uuid,
  };
  return filling(dialect, table);
}

function withOpenApi(dialect: Dialect): Dialect {
  const numbers = { int32, int64, float, double };
  const strings = { byte, binary, password };
  return filling(filling(dialect, numbers, 'number'), strings);
}

export function withAllFormats(dialect: Dialect): Dialect {
  const table = dialect.leanOf === 'draft2020' ? draft2020Formats : draft7Formats;
  return filling(withOpenApi(withCommon(dialect)), table);
}

/** Dates, times and durations, email addresses, URIs, UUIDs, host names and IP addresses. */
export const commonFormats: LeanFeature = { name: 'commonFormats', completeLeanDialect: withCommon };

/** The formats that OpenAPI adds, such as `int32`. */
export const openapiFormats: LeanFeature = { name: 'openapiFormats', completeLeanDialect: withOpenApi };

/** Those two sets, and the international formats, pointers, templates and `regex`. */
export const allFormats: LeanFeature = { name: 'allFormats', completeLeanDialect: withAllFormats };
