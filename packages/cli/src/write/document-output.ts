// Where `normalize` puts its documents.
import { type ReadOptions, type SourceDocument, type Syntax, syntaxOf } from '@polyschema/node';
import { UsageError } from '../command';
import { statsOf } from '../files/walk';
import type { Io } from '../io';
import { describeFinding } from '../report/text';
import { printableLines } from '../terminal';
import { isSame } from '../values/numerals';
import { printJson } from '../values/print-json';
import { DraftFile, writeWhole } from './draft-file';
import { type Change, editFile, editSource } from './edit-file';
import { jsonLayout } from './layout-json';
import { cannotEdit, guessedSyntax, isSameFile, printerFor, syntaxOfTarget, writtenAnew } from './target';

export interface DocumentOutput {
  add(document: SourceDocument, value: unknown): void;
  /** A file is written only if no document is missing from it. */
  end(isWhole: boolean): Promise<void>;
}

export interface Destination {
  /** Undefined for standard output. */
  readonly target: string | undefined;
  readonly format: 'json' | 'jsonl' | 'yaml' | 'toml' | undefined;
  readonly reading: ReadOptions;
}

type Write = (text: string) => void;

/** Holds the first value back, since how it is laid out depends on whether another follows. */
function jsonPrinter(write: Write, format: 'json' | 'jsonl' | undefined) {
  let count = 0;
  let first: { line: string; value: unknown } | undefined;
  const item = (line: string, before: string) => write(format === 'json' ? `${before}\n${line}` : `${line}\n`);
  return {
    add(value: unknown): void {
      const line = printableLines(printJson(value));
      if (++count === 1 && format !== 'jsonl') first = { line, value };
      else {
        if (count === 2 && first) item(first.line, '[');
        item(line, ',');
      }
    },
    end(): void {
      if (count === 1 && first) write(`${printableLines(printJson(first.value, '  '))}\n`);
      else if (format === 'json') write(count === 0 ? '[]\n' : '\n]\n');
    },
  };
}

async function printerOf(
  write: Write,
  format: Destination['format'],
): Promise<{ add(value: unknown): void; end?(): void }> {
  if (format !== 'yaml' && format !== 'toml') return jsonPrinter(write, format);
  const print = await printerFor(format);
  let count = 0;
  return {
    add(value) {
      if (count > 0 && format === 'toml') throw new Error('A TOML file holds one document, and this is a second');
      const text = print(value);
      write(`${count++ > 0 ? '---\n' : ''}${text}\n`);
    },
  };
}

function expectNoTags({ hasPlaceholders }: SourceDocument): void {
  if (hasPlaceholders)
    throw new Error('The tags of this document would be lost; write it in place, or alone to a YAML file');
}

async function printed(io: Io, target: string | undefined, format: Destination['format']): Promise<DocumentOutput> {
  const file = target === undefined ? undefined : new DraftFile(target);
  const printer = await printerOf((text) => (file ?? io.stdout).write(text), format);
  return {
    add(document, value) {
      expectNoTags(document);
      printer.add(value);
    },
    async end(isWhole) {
      printer.end?.();
      file?.close(isWhole);
    },
  };
}

/** JSON Lines may be larger than memory, so each line is edited as it comes. */
function editedLines(target: string): DocumentOutput {
  const file = new DraftFile(target);
  let line = 1;
  return {
    add(document, value) {
      const { source } = document;
      const text = editSource(source, [{ document, value }], jsonLayout, {});
      // A repeated key comes back when its last member is removed.
      if (text !== source.text && !isSame(JSON.parse(text), JSON.parse(printJson(value)))) throw cannotEdit(target);
      file.write(`${'\n'.repeat(source.firstLine - line)}${text}\n`);
      line = source.positionAt(source.text.length).line + 1;
    },
    end: async (isWhole) => file.close(isWhole),
  };
}

function edited(io: Io, source: string, target: string, reading: ReadOptions): DocumentOutput {
  const changes: Change[] = [];
  return {
    add: (document, value) => void changes.push({ document, value }),
    async end(isWhole) {
      if (!isWhole || !changes[0]) return;
      const syntax = reading.syntax ?? guessedSyntax(changes[0].document);
      const content = await editFile(source, changes, { ...reading, syntax });
      if (content) return writeWhole(target, content);
      if (
        isSameFile(source, target) ||
        syntax === 'markdown' ||
        changes.some(({ document }) => document.hasPlaceholders)
      )
        throw cannotEdit(target);
      io.stderr.write(describeFinding(writtenAnew(target), io.stderr));
      const print = await printerFor(syntax);
      writeWhole(target, changes.map(({ value }) => `${print(value)}\n`).join(syntax === 'yaml' ? '---\n' : ''));
    },
  };
}

const formatOf = (syntax: Syntax | undefined) =>
  syntax === 'jsonc' || syntax === 'json5' || syntax === 'markdown' ? 'json' : syntax;

/** The output for the documents of some operands. One file that is written over, or copied in its syntax, is edited. */
export async function openOutput(
  io: Io,
  operands: readonly string[],
  { target, format, reading }: Destination,
): Promise<DocumentOutput> {
  const [source = '-'] = operands;
  const syntax = reading.syntax ?? syntaxOf(source);
  if (target === undefined) return printed(io, target, format ?? (syntax === 'jsonl' ? syntax : undefined));
  if (operands.length === 1 && statsOf(source)?.isFile()) {
    const isInPlace = isSameFile(source, target);
    const keepsSyntax = format === undefined || format === formatOf(syntax);
    if (isInPlace && !keepsSyntax && syntax !== 'json' && syntax !== 'jsonl') {
      throw new UsageError(`--format ${format} would put another syntax over ${target}`);
    }
    if (isInPlace && keepsSyntax && syntax === 'jsonl') return editedLines(target);
    const isCopy = syntax !== undefined && syntax === syntaxOf(target) && syntax !== 'json' && syntax !== 'jsonl';
    if (keepsSyntax && (isInPlace || isCopy)) return edited(io, source, target, { ...reading, syntax });
  }
  return printed(io, target, format ?? formatOf(syntaxOfTarget(target)) ?? (syntax === 'jsonl' ? syntax : undefined));
}
