import { describeCause, SchemaError } from '../../base/exceptions';
import type { Format } from '../../base/format';
import { isStackOverflow } from '../../base/limits';
import type { CompiledPattern, Pattern } from '../../base/pattern';
import { type Code, join, js, list, quote } from '../../generate/code';
import type { Linker } from '../../generate/unit';
import { equal, hashOf, hasMember, indexOver, memberNames, mix } from '../../runtime/equality';
import { formatTest, type KeywordCall } from '../../runtime/extensions';
import { toDecimal } from '../../runtime/scalars';
import type { NamedDecoder } from '../../steps/kinds/decode';
import type { FormatStep } from '../../steps/kinds/format';
import { findExtension } from './plugins';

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

  format(step: FormatStep): Code {
    const check = checkOf(step.format);
    const spelt =
      check instanceof RegExp ? regexLiteral(check) : typeof check === 'function' ? undefined : quote(check);
    return this.sourceOf(check) ?? js`${this.helper(formatTest)}(${spelt ?? this.extension('format', step.name)})`;
  }

  generated(): undefined {
    return undefined;
  }

  decoder({ name, decode }: NamedDecoder): Code {
    return this.sourceOf(decode) ?? this.extension('decoder', name);
  }

  exception({ name, message, code, place, location }: SchemaError, made = js`new Error(${quote(message)})`): Code {
    return js`Object.assign(${made},${this.data({ name, code, place, location })})`;
  }

  call({ definition, holder, blame }: KeywordCall<unknown>, schemas: Code): Code {
    const blank = blame('') as SchemaError;
    const message = js`${quote(blank.reason)}+(cause?.message??cause)+${quote(blank.message.slice(blank.reason.length))}`;
    const error = this.exception(blank, js`new Error(${message},{cause})`);
    const passesThrough = js`cause?.name==="LimitError"||cause?.name==="SchemaError"||${this.helper(isStackOverflow)}(cause)`;
    const fields = js`definition:${this.extension('keyword', definition.name)},holder:${this.data(holder)},schemas:${schemas}`;
    return js`{${fields},blame:cause=>${passesThrough}?cause:${error}}`;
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

  /** Something that only the module's user can give it. */
  extension(kind: string, name: string): Code {
    this.needsExtensions = true;
    return js`${this.helper(findExtension)}(sets,${quote(kind)},${quote(name)})`;
  }
}

function checkOf(format: Format): unknown {
  return typeof format === 'object' && !(format instanceof RegExp) ? format.validate : format;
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
