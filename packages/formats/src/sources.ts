export { formatSources } from './sources.generated';
