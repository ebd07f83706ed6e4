export { compile } from './compile';
export { dialectOf } from './dialect-of';
export { openapi30, openapi31, openapi32, swagger20 } from './dialects';
export { type OpenApiDocument, openDocument } from './document';
export { openapiFormats } from './formats';
