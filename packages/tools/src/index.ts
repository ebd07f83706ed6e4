export * from './build';
export * from './bundle';
export * from './describe';
export * from './diagram';
export * from './edit';
export type { ToolOptions } from './graph/open';
export * from './migrate';
export * from './to-json-schema';
export * from './view';
