import type { AddedKeywordDefinition, AnySchemaObject, JSONType, KeywordDefinition } from '../types';
import type { Check } from '../walk/run';
import type { Translation } from './node';
import type { Site } from './site';

/** One use of a keyword. Without a translation, only the walk can tell its verdict. */
export interface Built {
  readonly check: Check;
  readonly translation?: Translation;
}

/** It gives nothing where the keyword has nothing to check. */
export type Build = (site: Site) => Built | undefined;

export type BuiltIn = KeywordDefinition & { build?: Build };

export interface Rule {
  readonly keyword: string;
  readonly definition: AddedKeywordDefinition & { build?: Build };
  /** The type of its group. */
  readonly type: JSONType | undefined;
}

export interface Group {
  readonly type?: JSONType;
  readonly rules: Rule[];
}

/** The keywords of an instance, in the order in which they are checked. The fields have Ajv's names. */
export class Rules {
  readonly rules: Group[] = [undefined, 'number', 'string', 'array', 'object'].map((type) => ({
    type: type as JSONType,
    rules: [],
  }));
  /** Checked after all others. */
  readonly post: Group = { rules: [] };
  /** Those with a definition. */
  readonly all: Record<string, Rule | undefined> = Object.create(null);
  /** All known names. */
  readonly keywords: Record<string, boolean | undefined> = Object.create(null);
  private positions: Map<string, [position: number, group: Group, rule: Rule][]> | undefined;

  /** It gives false if there is no keyword for it to go before, and then puts it last. */
  add(keyword: string, definition: AddedKeywordDefinition, type: JSONType | undefined): boolean {
    if (type && definition.post) throw new Error('keyword with "post" flag cannot have "type"');
    let group = definition.post ? this.post : this.rules.find((each) => each.type === type);
    if (!group) {
      group = { type, rules: [] };
      this.rules.push(group);
    }
    const rule = { keyword, definition, type };
    const at = group.rules.findIndex((other) => other.keyword === definition.before);
    group.rules.splice(at < 0 ? group.rules.length : at, 0, rule);
    this.all[keyword] = rule;
    this.keywords[keyword] = true;
    this.positions = undefined;
    return at >= 0 || !definition.before;
  }

  remove(keyword: string): void {
    delete this.all[keyword];
    delete this.keywords[keyword];
    for (const { rules } of [...this.rules, this.post]) {
      const at = rules.findIndex((rule) => rule.keyword === keyword);
      if (at >= 0) rules.splice(at, 1);
    }
    this.positions = undefined;
  }

  /** The groups that a schema uses, each with just the rules that it uses. */
  usedBy(schema: AnySchemaObject): Group[] {
    const positions = this.positions ?? this.index();
    const used = new Set<[number, Group, Rule]>();
    for (const name in schema) if (schema[name] !== undefined) for (const at of positions.get(name) ?? []) used.add(at);
    const groups = new Map<Group, Group>();
    for (const [, group, rule] of [...used].sort(([a], [b]) => a - b)) {
      if (!groups.has(group)) groups.set(group, { type: group.type, rules: [] });
      groups.get(group)?.rules.push(rule);
    }
    return [...groups.values()];
  }

  private index() {
    const positions: NonNullable<Rules['positions']> = new Map();
    let count = 0;
    for (const group of [...this.rules, this.post]) {
      for (const rule of group.rules) {
        const at: [number, Group, Rule] = [count++, group, rule];
        for (const name of [rule.keyword, ...(rule.definition.implements ?? [])])
          positions.set(name, [...(positions.get(name) ?? []), at]);
      }
    }
    this.positions = positions;
    return positions;
  }
}
