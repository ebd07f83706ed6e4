export type { Finding, LintContext } from './finding';
export { guessDialect } from './guess-dialect';
export { lint } from './lint';
export { linter } from './linter';
