import type { StepOf } from '../kernel/plan/planned-steps';
import type { Clause, Rule } from '../kernel/rules/rule';
import type { SchemaError } from '../kernel/values/exceptions';
import type { TypeMask } from '../kernel/values/json';
import { hasMember } from '../kernel/values/members';
import type { Pattern } from '../kernel/values/pattern';
import type { Run } from '../kernel/values/run';
import { type Code, js, NOTHING, quote, TRUE } from './code';

/** How generated code gets at what is not code: by reference at run time, or spelt out in an emitted module. */
export interface Bindings {
  /** The name of a function that generated code calls. */
  helper(helper: (...args: never[]) => unknown): Code;
  data(value: unknown): Code;
  pattern(pattern: Pattern): Code;
  format(step: StepOf<'format'>): Code;
  decode(step: StepOf<'decode'>): Code;
  exception(error: SchemaError): Code;
  /** A keyword's call, with the given code for its subschemas. */
  call(call: StepOf<'call'>, schemas: Code): Code;
  /** The function that an earlier piece of generated code has for a rule, if this one can get at it. */
  generated(rule: Rule, types: TypeMask): Code | undefined;
  /** The evaluator's function for a clause, if the code can get at it. */
  evaluated(clause: Clause): Code | undefined;
}

type Declared = readonly [name: Code, expression: Code];

/**
 * The functions and constants of one piece of generated code; equal ones are written once.
 *
 * Generated code has few names. `v` is the value that a condition is about, and `n` its depth. A function that walks a
 * container calls that `o`, and binds `v` to each part, with its name in `k` or its index in `i`.
 */
export class Unit {
  private readonly functions: Declared[] = [];
  private readonly constants: Declared[] = [];
  private readonly names = new Map<Code, Code>();
  private count = 0;

  constructor(
    readonly bindings: Bindings,
    /** It is read only for what never changes in it. */
    readonly run: Run,
  ) {}

  /** A statement that notes where the part in `v` stands, if some keyword will ask. */
  notePlace(key: Code = js`undefined`): Code {
    return this.run.startPlaces ? js`run.places.note(n,o,${key});` : NOTHING;
  }

  /** Whether an object has a member. */
  has(object: Code, name: string): Code {
    return js`${this.helper(hasMember)}(${object},${quote(name)}${this.run.inheritedValue ? js`,run` : NOTHING})`;
  }

  /** A name for a function that is defined later, as recursion needs. */
  reserve(): Code {
    return js`f${++this.count}`;
  }

  define(name: Code, body: Code): void {
    this.functions.push([name, js`(v,n)=>{${body}}`]);
  }

  /** Declares `(v,n)=>expression`, and gives its name. */
  functionOf(expression: Code): Code {
    return this.closure(js`(v,n)=>${expression}`);
  }

  /** Declares a function that is given as an expression. */
  closure(expression: Code): Code {
    return this.declare(this.functions, js`f`, expression);
  }

  /** A condition on `v` that is decided by statements which have it as `o`. */
  decidedBy(statements: Code): Code {
    return callOnValue(this.closure(js`(o,n)=>{${statements}}`));
  }

  /** The same for statements that check its parts, one level deeper, and return only to say no. */
  walk(statements: Code): Code {
    return statements === '' ? TRUE : this.decidedBy(js`n++;${statements}return true;`);
  }

  constant(expression: Code): Code {
    if (/^\w+$/.test(expression)) return expression;
    return this.declare(this.constants, js`c`, expression);
  }

  helper(helper: (...args: never[]) => unknown): Code {
    return this.bindings.helper(helper);
  }

  /** Constants come last, since they may hold functions. */
  get declared(): Declared[] {
    return [...this.functions, ...this.constants];
  }

  private declare(declarations: Declared[], prefix: Code, expression: Code): Code {
    let name = this.names.get(expression);
    if (!name) {
      name = js`${prefix}${++this.count}`;
      declarations.push([name, expression]);
      this.names.set(expression, name);
    }
    return name;
  }
}

export function callOnValue(name: Code): Code {
  return js`${name}(v,n)`;
}
