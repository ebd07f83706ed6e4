import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'polyschema';
import { readDocuments } from 'polyschema/node';

/** The folder `schemastore` inside the data folder or beside it, if there is one. */
export function findSchemaStore(directory) {
  return [join(directory, 'schemastore'), join(directory, '..', 'schemastore')].find(existsSync);
}

async function readLines(folder) {
  const files = existsSync(folder) ? readdirSync(folder).sort() : [];
  const documents = await Promise.all(files.map((file) => readDocuments(join(folder, file))));
  return documents.flat().map(({ value }) => JSON.stringify(value));
}

/**
 * Each schema that has files: `lines` are those that SchemaStore accepts and `rejected` the others.
 * `schemas` holds the documents that it refers to, by URI.
 */
export async function* readSchemaStore(folder, only) {
  const read = (name) => JSON.parse(readFileSync(join(folder, 'schemas', `${name}.json`), 'utf8'));
  const names = new Set(['test', 'negative_test'].flatMap((label) => readdirSync(join(folder, label))));
  for (const name of [...names].sort().filter((each) => only?.includes(each) ?? true)) {
    const [schema, schemas, baseUri] = [read(name), {}, `https://json.schemastore.org/${name}.json`];
    function retrieve(uri) {
      // A reference to another of the schemas ends in its file name, with or without the extension.
      schemas[uri] = read(/([^/]*?)(?:\.json)?$/.exec(uri)[1]);
      return schemas[uri];
    }
    createEngine({ retrieve }).compile(schema, { baseUri });
    const [lines, rejected] = await Promise.all(
      ['test', 'negative_test'].map((label) => readLines(join(folder, label, name))),
    );
    yield { name, schema, schemas, baseUri, lines, rejected };
  }
}
