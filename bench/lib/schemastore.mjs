import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from 'polyschema';
import { readDocuments } from 'polyschema/node';

/** The folder `schemastore` inside the data folder or beside it, if there is one. */
export function findSchemaStore(directory) {
  return [join(directory, 'schemastore'), join(directory, '..', 'schemastore')].find(existsSync);
}

export async function readLines(folder, isWanted = () => true) {
  const files = existsSync(folder) ? readdirSync(folder).filter(isWanted).sort() : [];
  const documents = await Promise.all(files.map((file) => readDocuments(join(folder, file))));
  return documents.flat().map(({ value }) => JSON.stringify(value));
}

const readSchema = (folder, name) => JSON.parse(readFileSync(join(folder, 'schemas', `${name}.json`), 'utf8'));

/** A reference to another of the schemas ends in its file name, with or without the extension. */
export const readSchemaAt = (folder, uri) => readSchema(folder, /([^/]*?)(?:\.json)?$/.exec(uri)[1]);

export function namesInSchemaStore(folder) {
  return readdirSync(join(folder, 'schemas')).map((file) => file.replace(/\.json$/, ''));
}

/** `schemas` holds the documents that the schema refers to, by URI. */
export function readStoredSchema(folder, name) {
  const [schema, schemas, baseUri] = [readSchema(folder, name), {}, `https://json.schemastore.org/${name}.json`];
  function retrieve(uri) {
    schemas[uri] = readSchemaAt(folder, uri);
    return schemas[uri];
  }
  createEngine({ retrieve }).compile(schema, { baseUri });
  return { name, schema, schemas, baseUri };
}

/** Each schema that has files: `lines` are those that SchemaStore accepts and `rejected` the others. */
export async function* readSchemaStore(folder, only) {
  const names = new Set(['test', 'negative_test'].flatMap((label) => readdirSync(join(folder, label))));
  for (const name of [...names].sort().filter((each) => only?.includes(each) ?? true)) {
    const [lines, rejected] = await Promise.all(
      ['test', 'negative_test'].map((label) => readLines(join(folder, label, name))),
    );
    yield { ...readStoredSchema(folder, name), lines, rejected };
  }
}
