import type { EngineOptions, SchemaGraph, Subschema } from '@polyschema/core';
import { modeEffectOn } from '@polyschema/core/toolkit';
import { freeName, placeOf, shortName, written } from '../graph/nodes';
import { Walker } from '../graph/walker';
import { dropRequiredFlag, toDraft4 } from '../migrate/to-draft4';
import { toDraft6 } from '../migrate/to-draft6';
import { replaceRetired } from '../migrate/to-draft2019';
import { refusal } from '../rewrite/notes';
import { Rewrite } from '../rewrite/rewrite';
import { addToAllOf, isMembers, type Members, members, partAt, toTree } from '../rewrite/tree';
import { avoidTrue, objectForTrue } from './boolean-schemas';
import type { BuiltIns } from './built-ins';
import type { Definition } from './definition';
import { writeMode } from './mode';
import { type Place, rootPlace } from './places';
import { respell } from './respelling';
import type { Target } from './targets';
import { replaceUnevaluatedItems, replaceUnevaluatedProperties } from './unevaluated';

/** Copies what is in force of a schema, and of all that it refers to, in the keywords of 2020-12. */
export class Copier {
  readonly root: Definition;
  readonly originals = new Map<Members, Subschema>();
  private readonly walker: Walker;
  private readonly known = new Map<Place, Definition>();
  private readonly names = new Set<string>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    graph: SchemaGraph,
    private readonly target: Target,
    private readonly options: Readonly<EngineOptions>,
    private readonly builtIns: BuiltIns,
  ) {
    this.walker = new Walker(graph);
    // Whether null passes makes no difference to members, but would put a condition before their marks.
    const strict = { ...options, looseNullable: false };
    this.root = this.define(rootPlace(this.walker, options.mode && modeEffectOn(graph, strict)));
    for (const work of this.waiting) work();
  }

  private define(place: Place): Definition {
    const known = this.known.get(place);
    if (known) return known;
    // Such a name needs no escapes in a reference, which not every reader undoes.
    const name = freeName(shortName(place.node).replace(/[^\w.-]+/g, '_'), this.names);
    const definition: Definition = { name, node: place.node, schema: true };
    if (this.known.size > 0) this.names.add(name);
    this.known.set(place, definition);
    this.waiting.push(() => {
      definition.schema = objectForTrue(this.copy(place));
    });
    return definition;
  }

  private copy(place: Place): Members | boolean {
    const { options, target } = this;
    const { node } = place;
    if (typeof node.schema === 'boolean') return node.schema;
    if (place.effect?.isMarked) return false;
    const copy: Members = new Map(this.builtIns.namesToCopy(node).map((name) => [name, toTree(written(node, name))]));
    this.originals.set(copy, node);

    const applied: (Members | boolean)[] = [];
    for (const child of place.children) {
      const { path, isExpansion } = child.node;
      if (!isExpansion && !copy.has(child.keyword)) continue;
      if (isExpansion && child.node.keyword?.name === 'discriminator')
        throw refusal('JSON Schema has no discriminator that selects', placeOf(node, 'discriminator'));
      const schema = this.copy(child);
      const holder = partAt(copy, path.slice(0, -1));
      if (isExpansion) applied.push(schema);
      else if (isMembers(holder)) holder.set(path.at(-1) as string, schema);
      else (holder as unknown[])[Number(path.at(-1))] = schema;
    }
    this.migrate(copy, node);
    for (const referenced of place.targets) {
      const $ref = this.define(referenced);
      if (copy.has('$ref')) applied.push(members({ $ref }));
      else copy.set('$ref', $ref);
    }
    for (const schema of applied) addToAllOf(copy, schema as Members);
    if (options.mode) writeMode(copy, place, options.mode);
    replaceRetired(copy);
    respell(copy, node, this.builtIns, options);
    avoidTrue(copy);

    const refer = (branch: Place) => members({ $ref: this.define(branch) });
    if (copy.has('unevaluatedItems')) replaceUnevaluatedItems(copy, place, refer, target);
    if (copy.has('unevaluatedProperties') && target.release < 2019)
      replaceUnevaluatedProperties(copy, place, refer, target);
    return copy;
  }

  /** These steps go by the keywords that a copy has, so they also serve the dialects that build on a draft. */
  private migrate(copy: Members, node: Subschema): void {
    if (this.builtIns.shares(node.dialect, 'draft3', 'extends')) {
      dropRequiredFlag(copy);
      toDraft4({ rewrite: new Rewrite(), walker: this.walker, to: node.dialect })(copy, node);
    }
    toDraft6(copy);
  }
}
