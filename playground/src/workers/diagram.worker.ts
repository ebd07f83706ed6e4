import { diagramSvg } from '@polyschema/tools/diagram';
import type { Schema } from 'polyschema';
import { engineFor } from '../analysis/engine';
import { readText, Text } from '../analysis/text';
import type { Input } from '../state';
import { answerWith } from './protocol';

export type DiagramRequest = Omit<Input, 'data'>;

answerWith(async (request: DiagramRequest) => {
  const schema = await readText('schema', request.schema);
  if (!(schema instanceof Text)) throw new Error(`The schema cannot be read. ${schema.message}`);
  return diagramSvg(schema.value as Schema, { engine: engineFor(request) });
});
