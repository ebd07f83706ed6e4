import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { ExactNumber } from '@polyschema/core';
import { ConformanceError, messageOf, type Suite } from './suite';

const FOLDERS = ['tests', 'remotes', 'annotations/tests', 'output-tests'];

export function readJson(file: string, parse: (text: string) => unknown = JSON.parse): unknown {
  try {
    return parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new ConformanceError(`Cannot read ${file}: ${messageOf(cause)}`, { cause });
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** For text that is known to be JSON. Each numeral gets past `JSON.parse` as a string, in an object that marks it. */
function parseExactly(text: string): unknown {
  const marked = text.replace(STRING_OR_NUMBER, (token) => (token[0] === '"' ? token : `{"\\u0000":"${token}"}`));
  return JSON.parse(marked, (_, value) => (typeof value?.['\0'] === 'string' ? new ExactNumber(value['\0']) : value));
}

function listFolder(folder: string, prefix: string): [path: string, file: string][] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  return names.map((name) => [`${prefix}/${name.replaceAll(sep, '/')}`, join(folder, name)]);
}

function listFiles(path: string): [path: string, file: string][] {
  if (!existsSync(path)) throw new ConformanceError(`Cannot read the suite ${path}: there is no such file or folder`);
  if (statSync(path).isFile()) return [[`tests/${basename(path)}`, path]];
  const present = FOLDERS.filter((folder) => existsSync(join(path, folder)));
  if (present.some((folder) => folder !== 'remotes')) {
    return present.flatMap((folder) => listFolder(join(path, folder), folder));
  }
  return listFolder(path, 'tests').map(([name, file]) => [name.replace(/^tests\/(?=remotes\/)/, ''), file]);
}

/** Reads a checkout of the official suite, a folder that is laid out like its `tests`, or one file of cases. */
export function readSuite(path: string): Suite {
  const listed = listFiles(path);
  const files = Object.fromEntries(listed.map(([name, file]) => [name, readJson(file)]));
  const spelt = listed.filter(([name]) => name.endsWith('/zeroTerminatedFloats.json'));
  if (spelt.length === 0) return { name: path, files };
  return {
    name: path,
    files,
    exactFiles: Object.fromEntries(spelt.map(([name, file]) => [name, readJson(file, parseExactly)])),
  };
}
