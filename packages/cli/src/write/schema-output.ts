import { splitFragment } from '@polyschema/core/toolkit';
import { syntaxOf } from '@polyschema/node';
import { UsageError } from '../command';
import type { Io } from '../io';
import { isWebUrl } from '../locations';
import { describeFinding } from '../report/text';
import type { PreparedSchema } from '../schemas';
import { writeWhole } from './draft-file';
import { editFile } from './edit-file';
import type { EditOptions } from './editor';
import { cannotEdit, guessedSyntax, isSameFile, printerFor, syntaxOfTarget, writeValue, writtenAnew } from './target';

/**
 * Makes the output of a command that rewrites a schema, and gives the function that writes it. A file that takes the
 * place of its source is edited; so is a copy in the same syntax, if that syntax has comments.
 */
export async function prepareOutput(
  io: Io,
  target: string | undefined,
  schema: unknown,
  { uri, sources }: PreparedSchema,
  options: EditOptions,
): Promise<() => void | Promise<void>> {
  if (target === undefined || target === '-') return () => writeValue(io, undefined, schema);
  const [address, fragment] = splitFragment(uri);
  const source = sources.get(address);
  const isLocal = source !== undefined && !isWebUrl(source.file);
  const isInPlace = isLocal && isSameFile(source.file, target);
  if (isInPlace && fragment)
    throw new UsageError(`The result is one part of ${target}, and cannot take the place of the whole`);
  const syntax = source && (syntaxOf(source.file) ?? guessedSyntax(source.document));
  const isCopy = isLocal && !fragment && syntax !== 'json' && syntax === syntaxOf(target);
  if (source && syntax && (isInPlace || isCopy)) {
    const content = await editFile(source.file, [{ document: source.document, value: schema }], { syntax }, options);
    if (content) return () => writeWhole(target, content);
    if (isInPlace) throw cannotEdit(target);
    io.stderr.write(describeFinding(writtenAnew(target), io.stderr));
  }
  const text = `${(await printerFor(syntaxOfTarget(target)))(schema)}\n`;
  return () => writeWhole(target, text);
}
