export type { Streams } from './io';
export { main } from './main';
