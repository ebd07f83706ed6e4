import type { SchemaError } from '../exceptions';
import type { Pattern } from '../plan/pattern';
import type { StepOf } from '../plan/plan';
import type { KeywordCall } from '../runtime/extensions';
import { type Code, join, js, TRUE } from './code';

/** How generated code gets at what is not code: by reference at run time, or spelt out in an emitted module. */
export interface Linker {
  /** A function of `runtime/`. */
  helper(helper: (...args: never[]) => unknown): Code;
  data(value: unknown): Code;
  pattern(pattern: Pattern): Code;
  format(step: StepOf<'format'>): Code;
  decoder(decoder: StepOf<'decode'>['decoders'][number]): Code;
  exception(error: SchemaError): Code;
  /** The call without its subschemas. */
  call(call: KeywordCall<unknown>): Code;
}

/**
 * The functions and constants of one piece of generated code; equal ones are written once.
 * Each function takes a value and `n`, its depth. A condition always calls its value `v`.
 */
export class Unit {
  private readonly functions: Code[] = [];
  private readonly constants: Code[] = [];
  private readonly names = new Map<Code, Code>();
  private count = 0;

  constructor(readonly linker: Linker) {}

  /** A name for a function that is defined later, as recursion needs. */
  reserve(): Code {
    return js`f${++this.count}`;
  }

  define(name: Code, parameter: Code, body: Code): void {
    this.functions.push(js`const ${name}=(${parameter},n)=>{${body}};`);
  }

  function(parameter: Code, body: Code): Code {
    return this.closure(js`(${parameter},n)=>{${body}}`);
  }

  /** A function that is given as an expression, as one with a variable of its own must be. */
  closure(expression: Code): Code {
    return this.declare(this.functions, js`f`, expression);
  }

  /** A condition that runs statements which have the container as `o`, and bind `v` to its parts. */
  walk(statements: Code): Code {
    return statements === '' ? TRUE : js`${this.function(js`o`, js`n++;${statements}return true;`)}(v,n)`;
  }

  constant(expression: Code): Code {
    return this.declare(this.constants, js`c`, expression);
  }

  helper(helper: (...args: never[]) => unknown): Code {
    return this.constant(this.linker.helper(helper));
  }

  /** Constants come last, since they may hold functions. */
  get source(): Code {
    return join([...this.functions, ...this.constants], js`\n`);
  }

  private declare(declarations: Code[], prefix: Code, expression: Code): Code {
    let name = this.names.get(expression);
    if (!name) {
      name = js`${prefix}${++this.count}`;
      declarations.push(js`const ${name}=${expression};`);
      this.names.set(expression, name);
    }
    return name;
  }
}
