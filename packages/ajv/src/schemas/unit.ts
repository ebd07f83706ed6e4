import type { Node } from '../compile/node';
import type { AnySchema, AnySchemaObject, AnyValidateFunction, SchemaEnv } from '../types';

/** A schema in a document, with the base of its references. */
export interface Located {
  readonly schema: AnySchema;
  readonly baseId: string;
  readonly root: Unit;
}

/** A schema whose errors have paths that start at `#`: a document, or the target of a reference that is not inlined. */
export class Unit implements SchemaEnv, Located {
  readonly root: Unit;
  readonly $async: boolean;
  node: Node | undefined;
  validate: AnyValidateFunction | undefined;
  /** In a document: the schemas inside it that have an identifier or an anchor, by their URI. */
  readonly embedded = new Map<string, Located>();
  private readonly parts = new Map<AnySchema, Unit>();

  constructor(
    readonly schema: AnySchema,
    readonly baseId: string,
    readonly meta: boolean,
    root?: Unit,
  ) {
    this.root = root ?? this;
    this.$async = Boolean((schema as AnySchemaObject).$async);
  }

  static of({ schema, baseId, root }: Located): Unit {
    if (schema === root.schema) return root;
    let unit = root.parts.get(schema);
    if (unit?.baseId !== baseId) {
      unit = new Unit(schema, baseId, root.meta, root);
      root.parts.set(schema, unit);
    }
    return unit;
  }
}
