import { stringify } from 'yaml';
import { readText, Text } from '../analysis/text';
import type { Source, Syntax } from '../state';
import { answerWith } from './protocol';

export interface Conversion {
  readonly source: Source;
  readonly syntax: Syntax;
}

answerWith(async ({ source, syntax }: Conversion) => {
  const text = await readText('data', source);
  if (!(text instanceof Text)) throw new Error(text.message);
  return syntax === 'yaml' ? stringify(text.value) : `${JSON.stringify(text.value, null, 2)}\n`;
});
