import { type Code, join, js, list, NOTHING, quote } from '../../generator/code';
import type { Bindings } from '../../generator/unit';
import type { PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import type { SchemaNode } from '../../kernel/schema/node';
import type { NamedDecoder } from '../../kernel/schema/steps';
import { describeCause, SchemaError } from '../../kernel/values/exceptions';
import { checkOf, formatTest, isAsyncFormat } from '../../kernel/values/format';
import { COMPOSITE, isObject, kindNameOf, typeOf } from '../../kernel/values/json';
import { refusePromise } from '../../kernel/values/keyword-call';
import { isStackOverflow } from '../../kernel/values/limits';
import type { CompiledPattern, Pattern } from '../../kernel/values/pattern';
import { withArticle } from '../../kernel/values/preview';
import { decoding } from '../content/decode';
import { ExactNumber } from '../exact-numbers/exact-number';
import type { HelperName } from './carried/selection';
import * as verdictHelpers from './carried/verdict-helpers';
import type { Scope } from './scope';

/** Spells out what generated code needs, for a module that has no engine beside it. */
export class ModuleBindings implements Bindings {
  constructor(
    readonly scope: Scope,
    private readonly sources: ReadonlyMap<unknown, string> | undefined,
  ) {}

  helper(helper: unknown): Code {
    const [name] = Object.entries(verdictHelpers).find(([, other]) => other === helper) ?? [];
    if (!name) throw new Error(`The function ${(helper as () => void).name} is missing from verdict-helpers.ts`);
    return this.scope.helper(name as HelperName);
  }

  /** Objects come as JSON text, since a literal would read `__proto__` as its prototype. */
  data(value: unknown): Code {
    if (Array.isArray(value) ? value.every(isJsonScalar) : isJsonScalar(value)) return quote(value);
    try {
      const beyondJson: Code[] = [];
      const text = JSON.stringify(value, function (this: Record<string, unknown>, key, written) {
        const code = beyondJsonCode(key, this[key]);
        return code ? { [PLACEHOLDER]: beyondJson.push(code) - 1 } : written;
      });
      const reviver = js`,(key,value)=>value?.[${quote(PLACEHOLDER)}]>=0?${list(beyondJson)}[value[${quote(PLACEHOLDER)}]]:value`;
      return js`JSON.parse(${quote(text)}${beyondJson.length > 0 ? reviver : NOTHING})`;
    } catch (cause) {
      throw new SchemaError('invalid-schema', `Only JSON can be written into a module: ${describeCause(cause)}`, {
        cause,
      });
    }
  }

  pattern(pattern: Pattern): Code {
    const { regex } = pattern as CompiledPattern;
    return regex ? regexLiteral(regex) : js`${this.extension('option', 'regex')}(${quote(pattern.source)})`;
  }

  format(step: StepOf<'format'>): Code {
    const check = checkOf(step.format);
    const spelt =
      check instanceof RegExp ? regexLiteral(check) : typeof check === 'function' ? undefined : quote(check);
    const carried = this.sourceOf(check);
    if (carried) return carried;
    const test = js`${this.helper(formatTest)}(${spelt ?? this.extension('format', step.name, step)})`;
    return spelt || isAsyncFormat(step.format)
      ? test
      : js`(test=>(...args)=>${this.helper(refusePromise)}(test(...args)))(${test})`;
  }

  /** Undefined if its source is not known. That of an adviser is the start of the keys of its advice on each format. */
  advice({ name, advise }: StepOf<'format'>): Code | undefined {
    const prefix = this.sources?.get(advise);
    return prefix === undefined ? undefined : (this.sourceOf(`${prefix} ${name}`) ?? this.sourceOf(advise));
  }

  evaluated(): undefined {
    return undefined;
  }

  generated(): undefined {
    return undefined;
  }

  decode({ decoders }: StepOf<'decode'>): Code {
    return js`${this.helper(decoding)}(${list(decoders.map((decoder) => this.decoder(decoder)))})`;
  }

  decoder({ name, decode }: NamedDecoder): Code {
    return this.sourceOf(decode) ?? this.extension('decoder', name);
  }

  exception({ name, message, code, place, location }: SchemaError, made = js`new Error(${quote(message)})`): Code {
    return js`Object.assign(${made},${this.data({ name, code, place, location })})`;
  }

  call(step: StepOf<'call' | 'transform'>, schemas: Code): Code {
    const { definition, holder, blame, regex } = step;
    const blank = blame('') as SchemaError;
    const message = js`${quote(blank.reason)}+(cause?.message??cause)+${quote(blank.message.slice(blank.reason.length))}`;
    const error = this.exception(blank, js`new Error(${message},{cause})`);
    const passesThrough = js`cause?.name==="LimitError"||cause?.name==="SchemaError"||${this.helper(isStackOverflow)}(cause)`;
    const fields = js`definition:${this.extension('keyword', definition.name, step)},holder,value:holder[${quote(definition.name)}],schemas:${schemas}`;
    const engine = regex ? this.extension('option', 'regex') : js`undefined`;
    return js`(holder=>({${fields},regex:${engine},blame:cause=>${passesThrough}?cause:${error}}))(${this.data(holder)})`;
  }

  sourceOf(thing: unknown): Code | undefined {
    const text = this.sources?.get(thing);
    return text === undefined ? undefined : this.scope.source(text);
  }

  /** Something that only the module's user can give it, for a step. */
  extension(kind: string, name: string, step?: PlannedStep): Code {
    const dialect = step && dialectOf(step);
    return js`${this.scope.helper('findExtension')}(sets,${join([kind, name, ...(dialect ? [dialect] : [])].map(quote), js`,`)})`;
  }
}

function isJsonScalar(value: unknown): boolean {
  return !(typeOf(value) & COMPOSITE);
}

function dialectOf({ plan }: PlannedStep): string | undefined {
  return (plan.origin as Partial<SchemaNode>).dialect?.uri;
}

function regexLiteral({ source, flags }: RegExp): Code {
  return js`new RegExp(${quote(source)},${quote(flags)})`;
}

/** Stands in JSON text for a value that is given as code. */
const PLACEHOLDER = '\0beyond JSON';

/** The code for a value that JSON would change, and undefined for any other. It throws for one that has no code either. */
function beyondJsonCode(key: string, value: unknown): Code | undefined {
  if (typeof value === 'bigint') return js`BigInt(${quote(`${value}`)})`;
  if (value instanceof ExactNumber) {
    const numeral = quote(value.numeral);
    return js`Object.assign(()=>{},{numeral:${numeral},toString:()=>${numeral},valueOf:()=>+${numeral},toJSON:()=>JSON.rawJSON?.(${numeral})??${numeral}})`;
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return js`${value}`;
  const kind = kindNameOf(value);
  if (kind === 'date') return js`new Date(${(value as Date).getTime()})`;
  if (typeof value === 'function' || (isObject(value) && kind !== 'object' && kind !== 'Module'))
    throw new Error(
      `"${key}" holds ${typeof value === 'function' || value instanceof RegExp ? 'code' : withArticle(kind)}`,
    );
  return undefined;
}
