import { isAbsolute, join } from 'node:path';
import { parsePointer, valueAt } from '@polyschema/core';
import type { SchemaRule } from '../config';
import { exclusionTest, isNegation, type PathTest, parseGlob, wayFrom } from '../files/globs';
import { isDataFile } from '../files/search';
import { statsOf } from '../files/walk';

const PLACEHOLDER = /\{\{\s*([^{}|]+?)\s*(\|\s*slug\s*)?\}\}/g;

/** Names with slashes between them. A document cannot lead out of the folder, or to another host, with that. */
const SAFE_IN_LOCATION = /^\w[\w.+-]*(?:\/\w[\w.+-]*)*$/;

const memberOf = (value: unknown, name: string) => valueAt(value, name.startsWith('/') ? parsePointer(name) : [name]);

/** A glob, or a folder with its usual files. */
function testOf(pattern: string): PathTest {
  if (statsOf(pattern)?.isDirectory()) return (path) => wayFrom(pattern, path) !== undefined && isDataFile(path);
  const { matches, isFolder } = parseGlob(pattern);
  return (path) => matches(path) && (!isFolder || isDataFile(path));
}

/** Tells whether a schema is for a file, and for a document in it. */
export class Rule {
  /** Those that add files, from the working directory. */
  readonly patterns: readonly string[];
  readonly isTemplate: boolean;
  private readonly wanted: readonly PathTest[];
  private readonly isUnwanted: PathTest;

  /** A rule without files is for all. */
  constructor(
    readonly written: SchemaRule,
    readonly folder: string,
  ) {
    const { files, schema } = written;
    this.patterns = files
      .filter((each) => !isNegation(each))
      .map((each) => (isAbsolute(each) ? each : join(folder, each)));
    this.wanted = files.length === 0 ? [() => true] : this.patterns.map(testOf);
    this.isUnwanted = exclusionTest(
      files.filter(isNegation).map((each) => each.slice(1)),
      folder,
    );
    this.isTemplate = schema.search(PLACEHOLDER) >= 0;
  }

  isForFile(path: string): boolean {
    return this.wanted.some((test) => test(path)) && !this.isUnwanted(path);
  }

  /** The path or URL of the schema for a document; undefined if the rule is not for it. */
  schemaFor(value: unknown): string | undefined {
    const { schema, where = {} } = this.written;
    for (const [name, wanted] of Object.entries(where))
      if (![wanted].flat().includes(memberOf(value, name))) return undefined;
    let isWhole = true;
    const location = schema.replace(PLACEHOLDER, (_, name: string, slug: string | undefined) => {
      const member = memberOf(value, name);
      const text = typeof member === 'string' || typeof member === 'number' ? String(member) : '';
      isWhole &&= SAFE_IN_LOCATION.test(text);
      return slug ? text.toLowerCase().replaceAll('/', '-') : text;
    });
    return isWhole ? location : undefined;
  }
}
