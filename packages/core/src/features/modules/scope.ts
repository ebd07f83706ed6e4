// The declarations from which emitted modules are put together. Each stands at the top level and has no effects, so a
// bundler drops those that a program does not reach.

import { type Code, js } from '../../generator/code';
import type { Unit } from '../../generator/unit';
import { entryOf } from '../../kernel/values/maps';
import { type HelperName, readEntries, type Selection, select } from './carried/selection';
import { CARRIED_SOURCES } from './carried/sources.generated';

export interface Declaration {
  readonly name: string;
  readonly value: Code;
  /** The other declarations that it names. */
  readonly uses: readonly string[];
}

/** Says that a call whose arguments have no effects has none either. */
export const PURE = '/*#__PURE__*/' as Code;

const STRING_OR_NAME = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\w$]|[^.]\.)(?!(?<=[{,])[\w$]+:)[\w$]+/g;

let carried: ReturnType<typeof readEntries> | undefined;

export class Scope {
  readonly helpers = new Set<HelperName>();
  /** What the schemas have, as `carried/needs.ts` lists it. */
  readonly needs = new Set<string>();
  private readonly sources = new Map<string, Code>();
  private readonly first = new Map<Code, Code>();
  private readonly last = new Map<Code, Code>();
  private readonly names = new Map<unknown, Code>();
  private readonly counts = new Map<string, number>();

  helper(name: HelperName): Code {
    this.helpers.add(name);
    return name as Code;
  }

  /** Declares source text that uses nothing of the module's. */
  source(text: string): Code {
    return entryOf(this.sources, text, () => this.newName('carried'));
  }

  get sourceTexts(): string[] {
    return [...this.sources.keys()];
  }

  newName(prefix: string): Code {
    const count = (this.counts.get(prefix) ?? 0) + 1;
    this.counts.set(prefix, count);
    return `${prefix}${count}` as Code;
  }

  /** Declares something that the generator's constants may use. */
  declareFirst(name: Code, value: Code): void {
    this.first.set(name, value);
  }

  /** Declares something after all that was declared before it. */
  declare(name: Code, value: Code): Code {
    this.last.set(name, value);
    return name;
  }

  /** The name of the one declaration for a thing. */
  once(thing: unknown, prefix: string, write: () => Code): Code {
    return entryOf(this.names, thing, () => this.declare(this.newName(prefix), write()));
  }

  /** The engine's code that the declarations so far need. */
  selection(isReplaced?: (key: string) => boolean): Selection {
    carried ??= readEntries(CARRIED_SOURCES);
    return select(carried, this.helpers, this.needs, isReplaced);
  }

  /** All declarations, in an order in which they can run. `outside` are further names that they may use. */
  finish(unit: Unit, outside: readonly Code[], isReplaced?: (key: string) => boolean): Declaration[] {
    const written = [...this.first, ...unit.declared, ...this.last];
    const known = new Set<string>([...this.helpers, ...this.sources.values(), ...outside]);
    for (const [name] of written) known.add(name);
    const usesIn = (value: Code) => [...new Set(value.match(STRING_OR_NAME))].filter((word) => known.has(word));
    return [
      ...this.selection(isReplaced).declarations,
      ...[...this.sources].map(([value, name]) => ({ name, value: value as Code, uses: [] })),
      ...written.map(([name, value]) => ({ name, value, uses: usesIn(value) })),
    ];
  }
}

export function statementOf({ name, value }: Declaration): Code {
  if (/^(?:function\(|class\{)/.test(value) && value.endsWith('}'))
    return value.replace(/^\w+/, (word) => `${word} ${name}`) as Code;
  const isInert = /^(?:(?:\w+|\([^()]*\))=>|[^(]*$)/.test(value) || value.startsWith(PURE);
  return js`const ${name as Code}=${isInert ? value : js`${PURE}(()=>(${value}))()`};`;
}
