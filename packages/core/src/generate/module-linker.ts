import { describeCause, SchemaError } from '../exceptions';
import type { CompiledPattern, Pattern } from '../plan/pattern';
import type { StepOf } from '../plan/plan';
import { equal, hashOf, hasMember, indexOver, memberNames, mix } from '../runtime/equality';
import { formatTest, type KeywordCall } from '../runtime/extensions';
import { findExtension } from '../runtime/plugins';
import { isStackOverflow } from '../runtime/run';
import { toDecimal } from '../runtime/scalars';
import { type Code, join, js, list, quote } from './code';
import type { Linker } from './unit';

type Helper = (...args: never[]) => unknown;

/** Spells out what generated code needs, for a module that has no engine beside it. */
export class ModuleLinker implements Linker {
  /** Whether the module needs something that only its user can give it. */
  needsExtensions = false;
  private readonly helpers: Helper[] = [];

  constructor(private readonly sources: ReadonlyMap<unknown, string> | undefined) {}

  helper(helper: Helper): Code {
    if (!this.helpers.includes(helper)) this.helpers.push(helper);
    return js`helpers[${this.helpers.indexOf(helper)}]`;
  }

  /** As JSON text, since an object literal would read `__proto__` as its prototype. */
  data(value: unknown): Code {
    try {
      return js`JSON.parse(${quote(JSON.stringify(value, refuseCode))})`;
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

  format({ name, format }: StepOf<'format'>): Code {
    const check = typeof format === 'object' && !(format instanceof RegExp) ? format.validate : format;
    const spelt =
      check instanceof RegExp ? regexLiteral(check) : typeof check === 'function' ? undefined : quote(check);
    return this.sourceOf(check) ?? js`${this.helper(formatTest)}(${spelt ?? this.extension('format', name)})`;
  }

  decoder({ name, decode }: StepOf<'decode'>['decoders'][number]): Code {
    return this.sourceOf(decode) ?? this.extension('decoder', name);
  }

  exception({ name, message, code, place, location }: SchemaError, made = js`new Error(${quote(message)})`): Code {
    return js`Object.assign(${made},${this.data({ name, code, place, location })})`;
  }

  call({ keyword, schema, blame }: KeywordCall<unknown>): Code {
    const blank = blame('') as SchemaError;
    const message = js`${quote(blank.reason)}+(cause?.message??cause)+${quote(blank.message.slice(blank.reason.length))}`;
    const error = this.exception(blank, js`new Error(${message},{cause})`);
    const passesThrough = js`cause?.name==="LimitError"||cause?.name==="SchemaError"||${this.helper(isStackOverflow)}(cause)`;
    return js`{keyword:${this.extension('keyword', keyword.name)},schema:${this.data(schema)},blame:cause=>${passesThrough}?cause:${error}}`;
  }

  /** The helpers in a scope of their own, since a minifier may have given them any names. */
  get preamble(): Code {
    const needed = new Set(this.helpers);
    for (const helper of needed) {
      const words = new Set(String(helper).match(/[\w$]+/g));
      for (const inner of [equal, hashOf, hasMember, indexOver, memberNames, mix, toDecimal])
        if (words.has(nameOf(inner))) needed.add(inner);
    }
    const declarations = [...needed].map((helper) => String(helper) as Code);
    return js`const helpers=(()=>{\n${join(declarations, js`\n`)}\nreturn ${list(this.helpers.map(nameOf))};\n})();`;
  }

  private sourceOf(check: unknown): Code | undefined {
    return this.sources?.get(check) as Code | undefined;
  }

  private extension(kind: string, name: string): Code {
    this.needsExtensions = true;
    return js`${this.helper(findExtension)}(sets,${quote(kind)},${quote(name)})`;
  }
}

function nameOf(helper: Helper): Code {
  return /^function ([\w$]+)/.exec(String(helper))?.[1] as Code;
}

function regexLiteral({ source, flags }: RegExp): Code {
  return js`new RegExp(${quote(source)},${quote(flags)})`;
}

function refuseCode(key: string, value: unknown): unknown {
  if (typeof value === 'function' || value instanceof RegExp) throw new Error(`"${key}" holds code`);
  return value;
}
