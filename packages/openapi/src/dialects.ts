import { draft4 } from '@polyschema/draft4';
import { deferDialect } from '@polyschema/draft4/defer';
import { draft2020 } from '@polyschema/draft2020';
import { dialectsFrom } from './definitions';
import { openapiFormats } from './formats';

export const { swagger20, openapi30, openapi31, openapi32, ownDialects } = dialectsFrom({
  draft4,
  draft2020,
  formats: openapiFormats,
  define: deferDialect,
});
