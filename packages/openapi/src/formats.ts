import type { Format } from '@polyschema/core';
import { binary, byte, double, float, int32, int64, password } from '@polyschema/formats';

/** The formats that OpenAPI adds to those of JSON Schema. */
export const openapiFormats: Readonly<Record<string, Format>> = {
  int32: { type: 'number', validate: int32 },
  int64: { type: 'number', validate: int64 },
  float: { type: 'number', validate: float },
  double: { type: 'number', validate: double },
  byte,
  binary,
  password,
};
