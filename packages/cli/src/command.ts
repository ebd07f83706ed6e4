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
  /** The switch can also be given as `--no-NAME`. */
  readonly negatable?: boolean;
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
  run(options: OptionValues<Given>, operands: string[], io: Io): Promise<ExitCode>;
}

export function defineCommand<const Given extends Options>(command: Command<Given>): Command<Given> {
  return command;
}

/** The command line is wrong. The message is followed by a pointer to `--help`. */
export class UsageError extends Error {}

export function oneOperand(operands: readonly string[], name: string): string {
  const [operand] = operands;
  if (operand === undefined) throw new UsageError(`${name} is missing`);
  if (operands.length > 1) throw new UsageError(`Expected one ${name}, but got ${operands.length}`);
  return operand;
}
