import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { select, UsageError } from './options.mjs';

function parseAt(place, text) {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`${place} is not JSON: ${error.message}`);
  }
}

function readLines(file) {
  const all = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  for (const [index, line] of all.entries()) if (line.trim()) parseAt(`${file}:${index + 1}`, line);
  const lines = all.filter((line) => line.trim());
  if (lines.length === 0) throw new UsageError(`${file} is missing or empty`);
  return lines;
}

function readSchema(folder, name) {
  const file = join(folder, name, 'schema.json');
  const schema = parseAt(file, readFileSync(file, 'utf8'));
  return { name, schema, lines: readLines(join(folder, name, 'instances.jsonl')) };
}

/** Documents stay text until the measuring process parses them, as a server's would. */
export function readSchemas(directory, only) {
  const folder = existsSync(join(directory, 'speed')) ? join(directory, 'speed') : directory;
  const entries = existsSync(join(folder, '/')) ? readdirSync(folder) : [];
  const names = entries.filter((name) => existsSync(join(folder, name, 'schema.json'))).sort();
  if (names.length === 0) throw new UsageError(`${folder} has no folder with a schema.json`);
  return select('schema', only, names).map((name) => readSchema(folder, name));
}
