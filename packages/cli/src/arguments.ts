import { parseArgs } from 'node:util';
import { nearest } from '@polyschema/core';
import { type Option, type Options, type OptionValues, UsageError } from './command';

export function didYouMean(text: string, candidates: Iterable<string>, prefix = ''): string {
  const near = nearest(text, candidates);
  return near === undefined ? '' : ` (did you mean ${prefix}${near}?)`;
}

export function valueName({ value, choices }: Option): string | undefined {
  return value ?? choices?.join('|');
}

function readValue(flag: string, option: Option, value: string | undefined, isInline = false): string | true {
  const expected = valueName(option);
  if (expected === undefined) {
    if (value !== undefined) throw new UsageError(`${flag} takes no value`);
    return true;
  }
  if (!value || (!isInline && /^-./.test(value))) throw new UsageError(`${flag} needs a value: ${expected}`);
  if (option.choices && !option.choices.includes(value)) {
    throw new UsageError(`${flag} must be one of ${option.choices.join(', ')}, not "${value}"`);
  }
  const fault = option.faultOf?.(value);
  if (fault) throw new UsageError(fault);
  return value;
}

/** Node splits the arguments. The checks are here, so that their messages can name the near option and the choices. */
export function parseArguments(args: readonly string[], options: Options) {
  const types = Object.entries(options).map(([name, option]) => [
    name,
    { type: valueName(option) ? 'string' : 'boolean', ...(option.short && { short: option.short }) },
  ]);
  const { tokens } = parseArgs({ args: [...args], options: Object.fromEntries(types), strict: false, tokens: true });
  const known = new Map(Object.entries(options));
  const values: Record<string, unknown> = {};
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const negated = token.name.startsWith('no-') && !known.has(token.name) ? known.get(token.name.slice(3)) : undefined;
    const isNegated = negated !== undefined && valueName(negated) === undefined;
    const name = isNegated ? token.name.slice(3) : token.name;
    const option = known.get(name);
    if (!option) throw new UsageError(`Unknown option ${token.rawName}${didYouMean(name, known.keys(), '--')}`);
    const value = readValue(token.rawName, option, token.value, token.inlineValue);
    if (option.multiple) values[name] = [...((values[name] as unknown[] | undefined) ?? []), value];
    else if (typeof value === 'string' && Object.hasOwn(values, name) && values[name] !== value)
      throw new UsageError(`--${name} can be given only once`);
    else values[name] = isNegated ? false : value;
  }
  return { values: values as OptionValues<Options>, operands };
}
