import type { StepOf } from '../kernel/plan/planned-steps';
import type { Clause, Rule } from '../kernel/rules/rule';
import { asLimitError, type SchemaError } from '../kernel/values/exceptions';
import type { TypeMask } from '../kernel/values/json';
import type { KeywordCall } from '../kernel/values/keyword-call';
import { entryOf } from '../kernel/values/maps';
import type { CompiledPattern, Pattern } from '../kernel/values/pattern';
import type { Run } from '../kernel/values/run';
import { type Code, join, js, list } from './code';
import { Generator } from './generator';
import type { Bindings } from './unit';

/** Writes one function that shares its values with this process by reference. */
export class LiveCode implements Bindings {
  readonly generator: Generator;
  private readonly indexes = new Map<unknown, number>();

  constructor(private readonly run: Run) {
    this.generator = new Generator(this, run);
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
    const declarations = generator.unit.declared.map(([name, value]) => js`const ${name}=${value};\n`);
    const source = js`"use strict";${join(declarations)}return [${expression},${list(parts.map(([, , name]) => name))}];`;
    const build = new Function('bound', 'run', 'translate', source);
    const [result, tests] = build([...this.indexes.keys()], this.run, asLimitError);
    for (const [index, [rule, types]] of parts.entries())
      if (!(rule.generated && rule.generated.types & ~types)) rule.generated = { types, test: tests[index] };
    return result;
  }

  data(value: unknown): Code {
    return js`bound[${entryOf(this.indexes, value, () => this.indexes.size)}]`;
  }

  helper(helper: unknown): Code {
    return this.name(helper);
  }

  exception(error: SchemaError): Code {
    return this.data(error);
  }

  pattern(pattern: Pattern): Code {
    return this.data((pattern as CompiledPattern).regex ?? pattern);
  }

  format({ test }: StepOf<'format'>): Code {
    return this.data(test);
  }

  decode({ decode }: StepOf<'decode'>): Code {
    return this.data(decode);
  }

  call({ definition, holder, value, blame, regex }: KeywordCall<unknown>, schemas: Code): Code {
    return js`{...${this.data({ definition, holder, value, blame, regex })},schemas:${schemas}}`;
  }

  evaluated({ passes }: Clause): Code {
    return this.data(passes);
  }

  generated({ generated }: Rule, types: TypeMask): Code | undefined {
    return generated && (types & ~generated.types) === 0 ? this.data(generated.test) : undefined;
  }
}
