import { version } from '../package.json';
import { didYouMean, parseArguments } from './arguments';
import { type Command, EXIT, type ExitCode, type OptionValues, UsageError } from './command';
import { commands } from './commands';
import type { Config } from './config';
import { type configOptions, findConfigFile, withConfigured } from './find-config';
import { Io, type Streams } from './io';
import { Failure, failureOf, withoutUrlSecrets } from './report/finding';
import { describeFinding } from './report/text';

const isHelp = (argument: string | undefined) => argument === '--help' || argument === '-h';

async function configFor({ options }: Command, flags: OptionValues<typeof configOptions>): Promise<Config | undefined> {
  if (flags['no-config'] && flags.config) throw new UsageError('Give --config or --no-config, not both');
  const file = options.config && !flags['no-config'] ? (flags.config ?? findConfigFile()) : undefined;
  return file === undefined ? undefined : (await import('./project/read-config')).readConfig(file, options);
}

async function dispatch([name, ...args]: readonly string[], io: Io): Promise<ExitCode> {
  if (name === '--version' || name === '-v') {
    io.stdout.write(`${version}\n`);
    return EXIT.ok;
  }
  if (name === 'help') return dispatch([...args.slice(0, 1), '--help'], io);
  if (name === undefined || isHelp(name)) {
    (name ? io.stdout : io.stderr).write(await (await import('./help')).overview());
    return name ? EXIT.ok : EXIT.failed;
  }
  const command = Object.hasOwn(commands, name) ? await commands[name]?.() : undefined;
  if (name.startsWith('-'))
    throw new UsageError('The command comes first, as in: polyschema validate --schema SCHEMA FILE');
  if (!command) throw new UsageError(`Unknown command "${name}"${didYouMean(name, Object.keys(commands))}`);
  if (args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some(isHelp)) {
    io.stdout.write((await import('./help')).commandHelp(name, command));
    return EXIT.ok;
  }
  const { values, operands } = parseArguments(args, command.options);
  const config = await configFor(command, values);
  return command.run(config ? withConfigured(values, config.flags) : values, operands, io, config);
}

/** Runs the command line, given without `node` and the script, and gives its exit code. */
export async function main(argv: readonly string[], streams: Streams = process): Promise<ExitCode> {
  const io = new Io(streams);
  try {
    const status = await dispatch(argv, io);
    await io.stdout.flush();
    if (io.stdout.failure) throw new Error(`Cannot write to standard output: ${io.stdout.failure.message}`);
    return status;
  } catch (error) {
    for (const finding of [failureOf(error), ...(error instanceof Failure ? error.more : [])]) {
      io.stderr.write(describeFinding(withoutUrlSecrets(finding), io.stderr));
    }
    const [name = ''] = argv;
    const topic = Object.hasOwn(commands, name) ? `${name} ` : '';
    if (error instanceof UsageError) io.stderr.write(`See: polyschema ${topic}--help\n`);
    return EXIT.failed;
  }
}
