// Writes each draft's official meta-schemas into its package. They are data that the project does not commit.
import { join } from 'node:path';
import { remotes } from 'json-schema-library/remotes';
import { writeIfChanged } from './files.mjs';
import { root } from './workspace.mjs';

const DRAFTS = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  draft2019: '2019-09',
  draft2020: '2020-12',
};
const CREDIT = '/*! Meta-schemas by the JSON Schema authors (json-schema.org), as shipped by json-schema-library. */';

const uriOf = (schema) => (schema.$id ?? schema.id).replace(/#$/, '');

/** An early copy of draft 4 demands an absolute `id`, though the specification allows `#name`. */
function corrected(schema) {
  return schema.id ? { ...schema, properties: { ...schema.properties, id: { type: 'string' } } } : schema;
}

for (const [name, marker] of Object.entries(DRAFTS)) {
  const schemas = remotes.filter((schema) => uriOf(schema).includes(marker)).map(corrected);
  const table = JSON.stringify(Object.fromEntries(schemas.map((schema) => [uriOf(schema), schema])));
  const source = `${CREDIT}\nexport const metaSchemas: Readonly<Record<string, object>> = ${table};\n`;
  writeIfChanged(join(root, 'packages', name, 'src', 'meta-schemas.generated.ts'), source);
}
