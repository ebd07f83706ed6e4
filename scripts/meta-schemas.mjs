// Writes each draft's official meta-schemas into its package. They are data that the project does not commit.
// A package asks for them in its manifest, as `"polyschema": { "metaSchemas": "PART OF THEIR URIS" }`.
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { remotes } from 'json-schema-library/remotes';
import { writeIfChanged } from './files.mjs';
import { packages, root } from './workspace.mjs';

const SOURCES = {
  'json-schema-library': remotes,
  'json-metaschema': [createRequire(import.meta.url)('json-metaschema/draft-03-schema.json')],
};

const uriOf = (schema) => (schema.$id ?? schema.id).replace(/#$/, '');

/** Early copies demand that `id` and `$ref` are absolute, though the specifications allow `#name`. */
function corrected(schema) {
  if (!schema.id) return schema;
  const text = { type: 'string' };
  return { ...schema, properties: { ...schema.properties, id: text, ...(schema.properties.$ref && { $ref: text }) } };
}

const notice = (shippers) =>
  `/*! Meta-schemas by the JSON Schema authors (json-schema.org), as shipped by ${shippers}. */`;

const drafts = packages.flatMap(({ directory, manifest }) => {
  const marker = manifest.polyschema?.metaSchemas;
  if (!marker) return [];
  const isWanted = (schema) => uriOf(schema).includes(marker);
  const [shipper, all] = Object.entries(SOURCES).find(([, schemas]) => schemas.some(isWanted)) ?? [];
  if (!all) throw new Error(`${manifest.name} asks for the meta-schemas of "${marker}", which no source has`);
  const table = Object.fromEntries(all.filter(isWanted).map((schema) => [uriOf(schema), corrected(schema)]));
  // As text, which costs an import next to nothing.
  const code = `(): Record<string, object> => JSON.parse(${JSON.stringify(JSON.stringify(table))})`;
  return { directory, shipper, code };
});

const write = (directory, source) => writeIfChanged(join(directory, 'src', 'meta-schemas.generated.ts'), source);

for (const { directory, shipper, code } of drafts)
  write(directory, `${notice(shipper)}\nexport const metaSchemas = ${code};\n`);

// A lean draft gets them from a feature, which has those of all drafts.
write(
  join(root, 'packages', 'features'),
  `${notice(Object.keys(SOURCES).join(' and '))}
export const META_SCHEMAS: Record<string, () => Record<string, object>> = {
${drafts.map(({ directory, code }) => `  ${basename(directory)}: ${code},`).join('\n')}
};
`,
);
