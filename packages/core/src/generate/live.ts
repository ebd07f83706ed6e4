import { asLimitError, describeCause, SchemaError } from '../exceptions';
import type { CompiledPattern } from '../plan/pattern';
import type { Program } from '../program';
import { formatCheck } from '../rules/format-check';
import { type Code, js, list } from './code';
import { Generator } from './generator';

/** The verdict function of a program, as generated code that shares its values by reference. */
export function generateVerdict(program: Program): (data: unknown) => boolean {
  const indexes = new Map<unknown, number>();
  const bind = (value: unknown): Code => {
    if (!indexes.has(value)) indexes.set(value, indexes.size);
    return js`bound[${indexes.get(value) as number}]`;
  };
  const generator = new Generator({
    helper: bind,
    data: bind,
    call: bind,
    exception: bind,
    pattern: (pattern) => bind((pattern as CompiledPattern).regex ?? pattern),
    format: (step) => bind(formatCheck(step)),
    decoder: ({ decode }) => bind(decode),
  });
  const verdict = generator.verdictOf(program);
  const parts = generator.containerFunctions();
  const source = js`"use strict";${generator.unit.source}return [${verdict},${list(parts.map(([, , name]) => name))}];`;
  try {
    const [is, tests] = new Function('bound', 'run', 'translate', source)(
      [...indexes.keys()],
      program.run,
      asLimitError,
    );
    for (const [index, [rule, types]] of parts.entries()) rule.generated = { types, test: tests[index] };
    return is;
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    const reason = `codegen: "always" needs to generate code, which is forbidden here: ${describeCause(cause)}`;
    throw new SchemaError('invalid-option', reason, { cause });
  }
}
