// The source text of the functions of each language, for the option `sources` of `generateModule`.
export { languageSources } from './sources.generated';
