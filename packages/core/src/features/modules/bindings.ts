import { type Code, js, list, NOTHING, quote } from '../../generator/code';
import type { Bindings } from '../../generator/unit';
import type { StepOf } from '../../kernel/plan/planned-steps';
import type { FormatStep, NamedDecoder } from '../../kernel/schema/steps';
import { describeCause, SchemaError } from '../../kernel/values/exceptions';
import { checkOf, formatTest, isAsyncFormat } from '../../kernel/values/format';
import { isObject, kindNameOf } from '../../kernel/values/json';
import { type KeywordCall, refusePromise } from '../../kernel/values/keyword-call';
import { isStackOverflow } from '../../kernel/values/limits';
import type { CompiledPattern, Pattern } from '../../kernel/values/pattern';
import { withArticle } from '../../kernel/values/preview';
import { decoding } from '../content/decode';
import { ExactNumber } from '../exact-numbers/exact-number';
import type { Helper } from './helpers';
import { findExtension } from './plugins';

/** Spells out what generated code needs, for a module that has no engine beside it. */
export class ModuleBindings implements Bindings {
  /** Whether the module needs something that only its user can give it. */
  needsExtensions = false;
  readonly helpers: Helper[] = [];

  constructor(private readonly sources: ReadonlyMap<unknown, string> | undefined) {}

  helper(helper: Helper): Code {
    if (!this.helpers.includes(helper)) this.helpers.push(helper);
    return js`helpers[${this.helpers.indexOf(helper)}]`;
  }

  /** As JSON text, since an object literal would read `__proto__` as its prototype. */
  data(value: unknown): Code {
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

  format(step: FormatStep): Code {
    const check = checkOf(step.format);
    const spelt =
      check instanceof RegExp ? regexLiteral(check) : typeof check === 'function' ? undefined : quote(check);
    const carried = this.sourceOf(check);
    if (carried) return carried;
    const test = js`${this.helper(formatTest)}(${spelt ?? this.extension('format', step.name)})`;
    return spelt || isAsyncFormat(step.format)
      ? test
      : js`(test=>(...args)=>${this.helper(refusePromise)}(test(...args)))(${test})`;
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

  call({ definition, holder, blame, regex }: KeywordCall<unknown>, schemas: Code): Code {
    const blank = blame('') as SchemaError;
    const message = js`${quote(blank.reason)}+(cause?.message??cause)+${quote(blank.message.slice(blank.reason.length))}`;
    const error = this.exception(blank, js`new Error(${message},{cause})`);
    const passesThrough = js`cause?.name==="LimitError"||cause?.name==="SchemaError"||${this.helper(isStackOverflow)}(cause)`;
    const fields = js`definition:${this.extension('keyword', definition.name)},holder,value:holder[${quote(definition.name)}],schemas:${schemas}`;
    const engine = regex ? this.extension('option', 'regex') : js`undefined`;
    return js`(holder=>({${fields},regex:${engine},blame:cause=>${passesThrough}?cause:${error}}))(${this.data(holder)})`;
  }

  private sourceOf(check: unknown): Code | undefined {
    return this.sources?.get(check) as Code | undefined;
  }

  /** Something that only the module's user can give it. */
  extension(kind: string, name: string): Code {
    this.needsExtensions = true;
    return js`${this.helper(findExtension)}(sets,${quote(kind)},${quote(name)})`;
  }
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
    return js`Object.assign(()=>{},{numeral:${numeral},toString:()=>${numeral},valueOf:()=>+${numeral}})`;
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
