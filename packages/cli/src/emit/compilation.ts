import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { printable } from '@polyschema/core/toolkit';
import { EXIT, type ExitCode, oneOperand } from '../command';
import type { Config } from '../config';
import { type Io, writeResult } from '../io';
import { Neighbours } from '../neighbours';
import { type Finding, withoutUrlSecrets } from '../report/finding';
import { describeFinding } from '../report/text';
import { listSchemas } from '../schema-files';
import { Schemas } from '../schemas';
import { writeWhole } from '../write/draft-file';
import { entriesOf, nameOf } from './entries';
import { type Flags, wishesOf } from './flags';
import { type Change, changesToFolder, changesToModule } from './folder';
import { type Emitted, emit, extensionOf, type Wishes, withRelativeAddresses } from './modules';

/** One run of the command, which can be repeated. */
export class Compilation {
  /** The files that it has ever read. */
  readonly read = new Set<string>();
  private readonly file: string | undefined;
  private readonly wishes: Wishes;

  constructor(
    private readonly flags: Flags,
    private readonly operands: readonly string[],
    private readonly io: Io,
    private readonly config: Config | undefined,
  ) {
    this.file = flags.output === '-' ? undefined : flags.output;
    this.wishes = wishesOf(flags, this.file);
    if (operands.length === 0 || this.wishes.folder === undefined) oneOperand(operands, 'SCHEMA');
  }

  async locations(): Promise<readonly string[]> {
    const { operands, flags, config } = this;
    return this.wishes.folder === undefined ? operands : listSchemas(operands, flags.exclude, config);
  }

  async run(): Promise<ExitCode> {
    const { io, file, flags, wishes } = this;
    const { texts, notes } = await this.emitted();
    const warn = () => {
      for (const [file, message] of notes) this.report({ severity: 'warning', code: 'not-standalone', message, file });
    };
    if (wishes.folder === undefined && file === undefined) {
      warn();
      writeResult(io, undefined, [...texts.values()][0] as string);
      return EXIT.ok;
    }
    const changes = wishes.folder === undefined ? changesToModule(texts) : changesToFolder(wishes.folder, texts);
    if (changes.length > 0 || !flags.watch) warn();
    if (flags.check) return this.check(changes, texts.size);
    // A build tool may go by the time of the one file that it has asked for.
    const isRewritten = wishes.folder === undefined && !flags.watch;
    for (const { file, text } of isRewritten ? [...texts].map(([file, text]) => ({ file, text })) : changes)
      text === undefined ? rmSync(file) : writeWhole(file, text);
    const say = (line: string) => io.stdout.write(`${printable(line)}\n`);
    if (wishes.folder === undefined) {
      if (changes.length > 0 || !flags.watch) say(`Wrote ${[...texts.keys()].join(' and ')}`);
    } else {
      for (const { file, text } of changes) say(`${text === undefined ? 'Removed' : 'Wrote'} ${file}`);
      if (changes.length === 0 && !flags.watch) say(`All ${texts.size} files are up to date`);
    }
    return EXIT.ok;
  }

  report(finding: Finding): void {
    this.io.stderr.write(describeFinding(withoutUrlSecrets(finding), this.io.stderr));
  }

  private async emitted(): Promise<Emitted> {
    const { flags, operands, io, wishes, file = 'module.js' } = this;
    const { folder, standalone, format } = wishes;
    const locations = await this.locations();
    // Exact numbers take code, which a module that is meant to be small goes without unless it is asked for.
    const isPortable = standalone || folder !== undefined;
    const reading = { ...flags, 'exact-numbers': flags['exact-numbers'] ?? !isPortable };
    const neighbours = folder === undefined ? undefined : new Neighbours(async () => locations);
    const schemas = await Schemas.from(reading, operands, io, { neighbours });
    try {
      const [first] = locations as [string];
      const targets =
        folder === undefined
          ? [{ validator: (await schemas.openLocation(first)).validator, name: nameOf(first), file }]
          : (await entriesOf(schemas, locations)).map(({ validator, path }) => ({
              validator,
              name: path.at(-1) as string,
              file: join(folder, ...path) + extensionOf(format),
            }));
      const emitted = emit(targets, wishes);
      return isPortable ? withRelativeAddresses(emitted, schemas.sources) : emitted;
    } finally {
      for (const file of schemas.sources.triedFiles) this.read.add(file);
    }
  }

  private check(changes: readonly Change[], count: number): ExitCode {
    const { stdout } = this.io;
    for (const { file, text, isNew } of changes)
      stdout.write(
        `${printable(file)} ${isNew ? 'is missing' : text === undefined ? 'has no schema any more' : 'is stale'}\n`,
      );
    stdout.write(
      changes.length === 0 ? `All ${count} files are up to date\n` : 'Run the command without --check to write them\n',
    );
    return changes.length === 0 ? EXIT.ok : EXIT.invalid;
  }
}
