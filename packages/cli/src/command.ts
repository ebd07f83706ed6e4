import type { Config } from './config';
import type { Io } from './io';

export const EXIT = { ok: 0, invalid: 1, failed: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Option {
  readonly help: string;
  /** What the help calls its value, such as `FILE`. An option with neither this nor `choices` is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly short?: string;
  readonly multiple?: boolean;
  /** The help shows `--no-NAME` too. Every switch takes that, to undo a configuration. */
  readonly negatable?: boolean;
  /** Why a value is a mistake, if it is one. */
  faultOf?(value: string): string | undefined;
}

export type Options = Readonly<Record<string, Option>>;

type OneValue<Given> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Given extends { value: string }
    ? string
    : boolean;

export type OptionValues<Given extends Options> = {
  readonly [Name in keyof Given]?: Given[Name] extends { multiple: true }
    ? OneValue<Given[Name]>[]
    : OneValue<Given[Name]>;
};

export interface Command<Given extends Options = Options> {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What follows the command's name, such as `SCHEMA [-o FILE]`. */
  readonly usage: string;
  /** More for `--help`, with its own line breaks. */
  readonly details?: string;
  readonly options: Given;
  /** Whole command lines. */
  readonly examples: readonly string[];
  /** Whatever it throws becomes a message and exit code 2. */
  run(options: OptionValues<Given>, operands: string[], io: Io, config: Config | undefined): Promise<ExitCode>;
}

export function defineCommand<const Given extends Options>(command: Command<Given>): Command<Given> {
  return command;
}

export const outputOption = {
  output: { short: 'o', value: 'FILE', help: 'Write to this file instead of standard output' },
} as const satisfies Options;

/** The command line is wrong. The message is followed by a pointer to `--help`. */
export class UsageError extends Error {}

export function oneOperand(operands: readonly string[], name: string): string {
  const [operand] = operands;
  if (operand === undefined) throw new UsageError(`${name} is missing`);
  if (operands.length > 1) throw new UsageError(`Expected one ${name}, but got ${operands.length}`);
  return operand;
}

export function wholeNumber(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new UsageError(`${flag} takes a whole number of at least ${least}, not "${text}"`);
}
