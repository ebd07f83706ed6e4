import type { Subschema } from '@polyschema/core';
import { type ModeEffect, splitFragment } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { isResourceRoot, keywordsInForce, resourceRootOf, written } from '../graph/nodes';
import type { Link, Walker } from '../graph/walker';

/** The dynamic anchors in force: for each name, the outermost schema that has it. */
class Scope {
  /** By their subschema, and then by the key of the mode's effect. */
  readonly places = new Map<Subschema, Map<string | undefined, Place>>();
  private readonly entered = new Map<Subschema, Scope>();

  constructor(readonly anchors: ReadonlyMap<string, Subschema>) {}

  enter(resource: Subschema): Scope {
    let scope = this.entered.get(resource);
    if (!scope) {
      const added = [...closure([resource], ({ children }) => children.filter((child) => !isResourceRoot(child)))]
        .map((node) => [dynamicAnchorOf(node), node] as [string, Subschema])
        .filter(([name]) => name !== undefined && !this.anchors.has(name));
      scope = added.length === 0 ? this : new Scope(new Map([...this.anchors, ...added]));
      this.entered.set(resource, scope);
    }
    return scope;
  }
}

/** `$recursiveAnchor` is the anchor without a name. */
function dynamicAnchorOf(node: Subschema): string | undefined {
  const keyword = keywordsInForce(node).find(({ identifies }) => identifies === 'dynamicAnchor');
  const value = keyword && written(node, keyword.name);
  return typeof value === 'string' ? value : value === true && isResourceRoot(node) ? '' : undefined;
}

export function rootPlace(walker: Walker, effect: ModeEffect | undefined): Place {
  return placeIn(new Scope(new Map()), walker.root, effect, walker);
}

function placeIn(outer: Scope, node: Subschema, effect: ModeEffect | undefined, walker: Walker): Place {
  const scope = outer.enter(resourceRootOf(node));
  const known = scope.places.get(node) ?? new Map<string | undefined, Place>();
  const place = known.get(effect?.key) ?? new Place(node, effect, scope, walker);
  scope.places.set(node, known.set(effect?.key, place));
  return place;
}

/** A subschema in one dynamic scope, where each of its references has one target, and with one effect of the mode. */
export class Place {
  private knownChildren: Place[] | undefined;

  constructor(
    readonly node: Subschema,
    readonly effect: ModeEffect | undefined,
    private readonly scope: Scope,
    private readonly walker: Walker,
  ) {}

  /** The parent's keyword that holds it. */
  get keyword(): string {
    return this.node.path[0] as string;
  }

  /** Its subschemas in force. */
  get children(): Place[] {
    this.knownChildren ??= this.node.children.filter(({ target }) => target !== 'none').map((child) => this.to(child));
    return this.knownChildren;
  }

  get targets(): Place[] {
    return this.walker.linksOf(this.node).map((link) => this.to(this.targetOf(link), true));
  }

  /** What applies to the same value whatever that is. */
  get certain(): Place[] {
    const isCertain = ({ keyword, node }: Place) => node.isExpansion || keyword === 'allOf' || keyword === 'extends';
    return [...this.children.filter(isCertain), ...this.targets];
  }

  /** What applies to the same value only if that meets some condition. */
  get branches(): Place[] {
    const { certain } = this;
    return this.children.filter((child) => child.node.target === 'self' && !certain.includes(child));
  }

  under(keyword: string): Place[] {
    return this.children.filter((child) => child.keyword === keyword);
  }

  /** The value of a keyword, if that is in force. */
  value(keyword: string): unknown {
    return keywordsInForce(this.node).some(({ name }) => name === keyword) ? written(this.node, keyword) : undefined;
  }

  /** The place of a subschema that it holds or refers to. */
  to(node: Subschema, isReferenced = false): Place {
    return placeIn(this.scope, node, this.effect?.on(node, isReferenced), this.walker);
  }

  private targetOf({ keyword, text, target, error }: Link): Subschema {
    const name = keyword.refers === 'dynamicName' ? text.replace('#', '') : splitFragment(text)[1];
    const isDynamic =
      keyword.refers === 'dynamicName' || (keyword.refers === 'dynamic' && target && dynamicAnchorOf(target) === name);
    const found = (isDynamic && this.scope.anchors.get(name)) || target;
    if (!found) throw error;
    return found;
  }
}

/** Some places, and all that is certain to apply with them. */
export function withCertain(places: Iterable<Place>): Place[] {
  return [...closure(places, ({ certain }) => certain)];
}
