import {
  createEngine,
  defineDialect,
  defineKeyword,
  type Engine,
  type Format,
  type JsonObject,
  LimitError,
  pickKeywords,
  type Schema,
  SchemaError,
} from '@polyschema/core';
import { draft2020 } from '@polyschema/draft2020';
import type { InstanceOptions } from '../types';
import type { Node } from './node';
import { toRegExp } from './patterns';

const STANDARD = [
  ...['$ref', 'type', 'const', 'enum', 'not', 'allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'multipleOf'],
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'minLength', 'maxLength', 'pattern'],
  ...['prefixItems', 'items', 'contains', 'minContains', 'maxContains', 'minItems', 'maxItems', 'uniqueItems'],
  ...['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties', 'propertyNames'],
  ...['required', 'dependentRequired', 'dependentSchemas', 'minProperties', 'maxProperties'],
];

/** A string or a number must pass a function. */
export function passes(type: 'string' | 'number', validate: (value: never) => boolean): JsonObject {
  return { passes: { type, validate } };
}

/** For keywords that go through all members, where Ajv also counts those that are undefined or inherited. */
export const LISTS_MEMBERS = { listsMembers: true };

/** The engine's validators for the subschemas of one instance. */
export class Verdicts {
  private engine: Engine | undefined;
  private readonly uris = new Map<Node, string>();
  private readonly shared = new Map<string, Node>();
  /** Counts the objects that had members which the engine does not see. */
  private unseen = 0;

  constructor(private readonly options: InstanceOptions) {}

  /** False only means that the value has to be walked, which also brings out whatever the engine threw. */
  of(node: Node): (data: unknown) => boolean {
    this.engine ??= this.createEngine();
    try {
      const validator = this.engine.compile(this.uris.get(node) ?? this.translate(node));
      return (data) => {
        const { unseen } = this;
        try {
          return validator.is(data) && this.unseen === unseen;
        } catch {
          return false;
        }
      };
    } catch (error) {
      // Ajv takes some schemas that the engine refuses, such as a negative `minLength` that no meta-schema checked.
      if (error instanceof SchemaError || error instanceof LimitError) return () => false;
      throw error;
    }
  }

  private translate(node: Node): Schema {
    const schema: Record<string, unknown> = {};
    const clashing: JsonObject[] = [];
    for (const translation of node.translations) {
      const part = translation((inner) => (inner.isShared ? { $ref: this.uriOf(inner) } : this.translate(inner)));
      if (part.listsMembers) schema.listsMembers = true;
      if (Object.keys(part).some((name) => name !== 'listsMembers' && name in schema)) clashing.push(part);
      else Object.assign(schema, part);
    }
    if (clashing.length > 0) schema.allOf = [...((schema.allOf ?? []) as Schema[]), ...clashing];
    return schema;
  }

  private uriOf(node: Node): string {
    const uri = this.uris.get(node) ?? `urn:subschema:${this.uris.size}`;
    this.uris.set(node, uri);
    this.shared.set(uri, node);
    return uri;
  }

  private noteUnseen(object: Record<string, unknown>): true {
    for (const name in object) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 drops this test in a `for...in`, but not `Object.hasOwn`.
      if (object[name] === undefined || !Object.prototype.hasOwnProperty.call(object, name)) this.unseen++;
    }
    return true;
  }

  private createEngine(): Engine {
    const { options } = this;
    const keywords = [
      ...pickKeywords(draft2020, STANDARD),
      defineKeyword({ name: 'passes', plan: (format: Format) => ({ kind: 'format', name: 'passes', format }) }),
      defineKeyword({ name: 'listsMembers', appliesTo: 'object', validate: (_, object) => this.noteUnseen(object) }),
    ];
    const dialect = defineDialect({ uri: 'urn:polyschema:ajv', keywords });
    const hasOwnRegExp = options.code.regExp || !options.unicodeRegExp;
    return createEngine({
      dialects: [dialect],
      defaultDialect: dialect,
      // Ajv's only limit is the call stack.
      limits: { maxDepth: 10_000 },
      values: options.ownProperties ? 'json' : 'javascript',
      regex: hasOwnRegExp ? (source) => toRegExp(source, options) : undefined,
      retrieve: (uri) => {
        const node = this.shared.get(uri);
        return node && this.translate(node);
      },
    });
  }
}
