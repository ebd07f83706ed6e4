// What needs nothing of Node, and so works in a browser too.
export {
  locate,
  type Outline,
  type ParseOptions,
  type ReadWarning,
  type SourceDocument,
  spanOfError,
} from './read/document';
export {
  type Position,
  ReadError,
  type ReadErrorCode,
  type SourcePlace,
  type SourceText,
  type Span,
} from './read/source';
export { type Syntax, syntaxOf } from './read/syntax';
export { parseText } from './read/text';
