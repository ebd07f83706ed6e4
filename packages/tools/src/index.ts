export * from './describe';
export * from './diagram';
export type { ToolOptions } from './graph/open';
