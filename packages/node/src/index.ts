export { type ResponseLike, schemaOfResponse } from './load/described-by';
export { uriResolver } from './load/international';
export { type LoadOptions, loadAndValidate, loadSchema, type SchemaSource, schemaUri } from './load/load-schema';
export { createLoader, type LoaderOptions } from './load/loader';
export { secretsInUrls, withoutSecrets } from './load/url-secrets';
export type { WebOptions } from './load/web-client';
export * from './read';
export { forEachDocument, type Input, parseDocuments, type ReadOptions, readDocuments } from './read/input';
