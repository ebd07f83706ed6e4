import { type Schema, SchemaError } from '@polyschema/core';
import { preview, withinStack } from '@polyschema/core/toolkit';
import { toMarkdown } from './describe/markdown';
import { Sections } from './describe/sections';
import { toText } from './describe/text';
import { Outline, type OutlineOptions } from './outline/outline';

export interface DescribeOptions extends OutlineOptions {
  /** The default is `'text'`. */
  readonly format?: 'text' | 'markdown';
}

/** A readable outline of a schema: names, types, what is required, bounds and descriptions. */
export function describe(schemaOrUri: Schema | string, options: DescribeOptions = {}): string {
  const { format = 'text' } = options;
  if (format !== 'text' && format !== 'markdown') {
    throw new SchemaError('invalid-option', `format must be "text" or "markdown", not ${preview(format)}`);
  }
  const render = format === 'text' ? toText : toMarkdown;
  return withinStack(() => render(new Sections(new Outline(schemaOrUri, options)).list()));
}
