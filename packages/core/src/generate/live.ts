import { asLimitError, describeCause, SchemaError } from '../base/exceptions';
import type { TypeMask } from '../base/json';
import type { CompiledPattern, Pattern } from '../base/pattern';
import { NO_CALL_STATE } from '../plan/call-state';
import type { Lowering } from '../rules/lowering';
import type { Rule } from '../rules/rule';
import type { KeywordCall } from '../runtime/extensions';
import type { NamedDecoder } from '../steps/kinds/decode';
import type { PreparedFormatStep } from '../steps/kinds/format';
import { writeAnnotationWalk } from './annotations';
import { type Code, js, list } from './code';
import { writeFailureSearch } from './failures';
import { Generator } from './generator';
import { writeNormalization } from './normalization';
import type { Bindings } from './unit';

/** Writes one function that shares its values with this process by reference. */
export class LiveCode implements Bindings {
  readonly generator: Generator;
  private readonly indexes = new Map<unknown, number>();

  constructor(readonly lowering: Lowering) {
    this.generator = new Generator(this, lowering.run);
  }

  /** The name under which the code has a value. */
  name(value: unknown): Code {
    return this.generator.unit.constant(this.data(value));
  }

  /** Evaluates an expression. The rules that it has code for keep that, for all later code and for the other jobs. */
  instantiate<Result>(expression: Code): Result {
    const { generator } = this;
    generator.finish();
    const parts = generator.containerFunctions();
    const source = js`"use strict";${generator.unit.source}return [${expression},${list(parts.map(([, , name]) => name))}];`;
    const build = new Function('bound', 'run', 'translate', source);
    const [result, tests] = build([...this.indexes.keys()], this.lowering.run, asLimitError);
    for (const [index, [rule, types]] of parts.entries())
      if (!(rule.generated && rule.generated.types & ~types)) rule.generated = { types, test: tests[index] };
    return result;
  }

  data(value: unknown): Code {
    if (!this.indexes.has(value)) this.indexes.set(value, this.indexes.size);
    return js`bound[${this.indexes.get(value) as number}]`;
  }

  helper(helper: unknown): Code {
    return this.data(helper);
  }

  exception(error: SchemaError): Code {
    return this.data(error);
  }

  pattern(pattern: Pattern): Code {
    return this.data((pattern as CompiledPattern).regex ?? pattern);
  }

  format({ test }: PreparedFormatStep): Code {
    return this.data(test);
  }

  decoder({ decode }: NamedDecoder): Code {
    return this.data(decode);
  }

  call({ definition, holder, blame, regex }: KeywordCall<unknown>, schemas: Code): Code {
    return js`{...${this.data({ definition, holder, blame, regex })},schemas:${schemas}}`;
  }

  generated({ generated }: Rule, types: TypeMask): Code | undefined {
    return generated && (types & ~generated.types) === 0 ? this.data(generated.test) : undefined;
  }
}

/** The verdict function of a rule. From then on the other jobs are generated too, each walk after so many uses. */
export function generateVerdict(lowering: Lowering, rule: Rule, usesUntilHot: number): (data: unknown) => boolean {
  try {
    const code = new LiveCode(lowering);
    const verdict = code.instantiate<(data: unknown) => boolean>(code.generator.verdictOf(rule));
    // Only the evaluator keeps the state of a call for the other jobs.
    if (lowering.callState !== NO_CALL_STATE) return verdict;
    lowering.writer ??= {
      usesUntilHot,
      failureSearch: (searched) => writeFailureSearch(new LiveCode(lowering), searched),
      annotationWalk: (walk) => writeAnnotationWalk(new LiveCode(lowering), walk),
      normalization: (normalization, job) => writeNormalization(new LiveCode(lowering), normalization, job),
    };
    return verdict;
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    const reason = `codegen: "always" needs to generate code, which is forbidden here: ${describeCause(cause)}`;
    throw new SchemaError('invalid-option', reason, { cause });
  }
}
