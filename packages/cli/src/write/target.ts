import { type SourceDocument, type Syntax, syntaxOf } from '@polyschema/node';
import { type Options, UsageError } from '../command';
import { statsOf } from '../files/walk';
import { type Io, writeResult } from '../io';
import type { Finding } from '../report/finding';
import { printJson } from '../values/print-json';
import { writeWhole } from './draft-file';

export const inPlaceOption = {
  'in-place': { short: 'i', help: 'Change the files themselves, and keep their comments and layout' },
} as const satisfies Options;

/** Whether two paths lead to one ordinary file, also through links. */
export function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statsOf(a), statsOf(b)];
  return first?.isFile() === true && first.ino === second?.ino && first.dev === second.dev;
}

/** The syntax of a file that is written anew. */
export function syntaxOfTarget(file: string | undefined): Syntax | undefined {
  const syntax = syntaxOf(file ?? '');
  if (syntax === 'markdown') throw new UsageError(`The output is data, which does not belong in ${file}`);
  return syntax;
}

/** How a text in a syntax is made of a value, without the last line break. JSON is the default. */
export async function printerFor(syntax: Syntax | undefined): Promise<(value: unknown) => string> {
  if (syntax === 'yaml') return (await import('./print-yaml')).printYaml;
  if (syntax === 'toml') return (await import('./print-toml')).printToml;
  return (value) => printJson(value, syntax === 'jsonl' ? '' : '  ');
}

export function cannotEdit(file: string): Error {
  return new Error(
    `${file} is left as it was: this change cannot be made in its text without losing its comments, anchors, tags or encoding. Write to another file with -o`,
  );
}

/** Writes a value in the syntax of the file's name, or as JSON to standard output. */
export async function writeValue(io: Io, file: string | undefined, value: unknown): Promise<void> {
  const text = `${(await printerFor(syntaxOfTarget(file)))(value)}\n`;
  if (file === undefined || file === '-') writeResult(io, file, text);
  else writeWhole(file, text);
}

export function writtenAnew(file: string): Finding {
  const message =
    'It is written anew, without the comments and the layout of its source, whose text could not be edited';
  return { severity: 'warning', code: 'written-anew', message, file };
}

/** For a file whose name does not say. TOML is rare there; taken for YAML, its edit is refused. */
export function guessedSyntax({ outline }: SourceDocument): Syntax {
  return outline.part ? 'json' : 'yaml';
}
