import { version } from '../package.json';
import { didYouMean, parseArguments } from './arguments';
import { EXIT, type ExitCode, UsageError } from './command';
import { commands } from './commands';
import { Io, type Streams } from './io';
import { failureOf } from './report/finding';
import { describeFinding } from './report/text';

const isHelp = (argument: string | undefined) => argument === '--help' || argument === '-h';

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
  if (!command) throw new UsageError(`Unknown command "${name}"${didYouMean(name, Object.keys(commands))}`);
  if (args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some(isHelp)) {
    io.stdout.write((await import('./help')).commandHelp(name, command));
    return EXIT.ok;
  }
  const { values, operands } = parseArguments(args, command.options);
  return command.run(values, operands, io);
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
    io.stderr.write(describeFinding(failureOf(error), io.stderr));
    const [name = ''] = argv;
    const topic = Object.hasOwn(commands, name) ? `${name} ` : '';
    if (error instanceof UsageError) io.stderr.write(`See: polyschema ${topic}--help\n`);
    return EXIT.failed;
  }
}
