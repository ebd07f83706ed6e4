export * from '@polyschema/core';
export { draft4, type StandardAnnotations } from '@polyschema/draft4';
export { draft6 } from '@polyschema/draft6';
export { draft7 } from '@polyschema/draft7';
export { draft2019, draft2019Vocabularies } from '@polyschema/draft2019';
export { draft2020, draft2020Vocabularies } from '@polyschema/draft2020';
export { compile, createEngine, dialects } from './all-in-one';
export { generateModule } from './module';
