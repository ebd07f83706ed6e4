import type { AjvCore } from '../api/core';
import type { Store } from '../schemas/store';
import type { Unit } from '../schemas/unit';
import type { AnySchema, InstanceOptions } from '../types';
import { NEEDS_WALK, Node, ONE_SIDED } from './node';
import type { Scope } from './site';
import { buildSchema } from './subschema';
import { Verdicts } from './verdicts';

type Link = [user: Node, used: Node, isBranch: boolean];

/** Turns the schemas of one instance into nodes. */
export class Compiler {
  /** Subschemas that references have inlined, by the schema and then by the circumstances. */
  inlined = new WeakMap<object, Map<string, Node>>();
  private verdicts: Verdicts;
  /** What has been made since the outermost call of `compile` began. */
  private links: Link[] = [];
  private units: Unit[] = [];

  constructor(
    private readonly ajv: AjvCore,
    readonly store: Store,
    private readonly metaOptions: InstanceOptions,
  ) {
    this.verdicts = new Verdicts(ajv.opts);
  }

  /** Lets go of what the engine holds. Validators that exist keep theirs. */
  release(): void {
    this.verdicts = new Verdicts(this.ajv.opts);
  }

  compile(unit: Unit): Node {
    if (unit.node) return unit.node;
    const [links, units] = [this.links.length, this.units.length];
    if (units === 0) this.inlined = new WeakMap();
    try {
      const node = this.nodeOf(unit);
      // A cycle of references brings flags to nodes that were already complete.
      while (this.links.filter(passFlags).length > 0);
      if (units === 0) [this.links, this.units] = [[], []];
      return node;
    } catch (error) {
      // Even a complete unit may refer to the one that failed.
      for (const begun of this.units.splice(units)) [begun.node, begun.validate] = [undefined, undefined];
      this.links.length = links;
      throw error;
    }
  }

  /** For a reference. The node may still be in the making. */
  nodeOf(unit: Unit): Node {
    if (unit.node) return unit.node;
    const node = new Node(this.verdicts);
    node.isShared = true;
    unit.node = node;
    this.units.push(unit);
    const opts = unit.root.meta ? this.metaOptions : this.ajv.opts;
    const scope: Scope = {
      self: this.ajv,
      compiler: this,
      opts,
      schema: unit.schema,
      schemaEnv: unit,
      baseId: unit.baseId,
      errSchemaPath: '#',
      allErrors: Boolean(opts.allErrors),
      compositeRule: false,
      createErrors: true,
      dataLevel: 0,
      dataName: 'data',
      dataTypes: [],
      definedProperties: new Set(),
    };
    buildSchema(scope, node, true);
    return node;
  }

  subschema(scope: Scope): Node {
    const node = new Node(this.verdicts);
    buildSchema(scope, node, false);
    return node;
  }

  link(user: Node, used: Node, isBranch = false): void {
    user.hasParts = true;
    const link: Link = [user, used, isBranch];
    passFlags(link);
    this.links.push(link);
  }

  /** Whether a schema has a keyword with a definition, other than the one named. */
  hasRules(schema: AnySchema, except?: string): boolean {
    return Object.keys(schema).some((name) => name !== except && this.ajv.RULES.all[name]);
  }
}

/** It tells whether that changed anything. A keyword with branches needs to know when one fails, too. */
function passFlags([user, used, isBranch]: Link): boolean {
  const before = user.flags;
  user.flags |= isBranch && used.flags & ONE_SIDED ? NEEDS_WALK : used.flags;
  return user.flags !== before;
}
