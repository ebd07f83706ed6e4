// Writes a `mode` into a schema: what is marked becomes `false`, and is no longer required.
import type { EngineOptions } from '@polyschema/core';
import { jsonEqual, subschemasOfMember } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { keywordsInForce, placeOf, written } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { isMembers, type Members } from '../rewrite/tree';
import { type Place, withCertain, withPossible } from './places';

/** The schemas for the same value that have marks in or below their members and items. */
export interface Surroundings {
  readonly certain: readonly Place[];
  /** Those that apply only to some data. */
  readonly possible: readonly Place[];
}

function isForPart({ node: { target } }: Place): boolean {
  return target !== 'self' && target !== 'condition' && target !== 'negation';
}

function forMember(holder: Place, name: string): Place[] {
  return subschemasOfMember(holder.node, name).map((child) => holder.to(child));
}

function requires(place: Place, name: string): boolean {
  return [place.value('required')].flat().includes(name);
}

/** Whether no value can fit two branches of a choice, by their types or by a tag. */
function excludeEachOther(holder: Place, branches: Place[], isExempt: (name: string) => boolean): boolean {
  const [first, second] = branches.map((branch) => withCertain([holder, branch])) as [Place[], Place[]];
  const typesOf = (place: Place) => [place.value('type') ?? [], place.value('nullable') ? 'null' : []].flat();
  const allows = (type: string) => (place: Place) =>
    place.value('type') === undefined || typesOf(place).some((each) => (each === 'integer' ? 'number' : each) === type);
  const both = [...first, ...second];
  const shared = ['null', 'boolean', 'number', 'string', 'array', 'object'].filter((type) => both.every(allows(type)));
  if (shared.some((type) => type !== 'object')) return false;
  const tagsOf = (places: Place[], name: string) =>
    withCertain(places.flatMap((place) => forMember(place, name)))
      .map((tag) => (tag.value('const') === undefined ? tag.value('enum') : [tag.value('const')]) as unknown[])
      .filter(Boolean);
  const tellsApart = (name: string) =>
    both.some((place) => requires(place, name)) &&
    !isExempt(name) &&
    tagsOf(first, name).some((tags) =>
      tagsOf(second, name).some((others) => !tags.some((tag) => others.some((other) => jsonEqual(tag, other)))),
    );
  const names = first.flatMap((place) => place.under('properties').map(({ node }) => node.path[1] as string));
  return shared.length === 0 || names.some(tellsApart);
}

export class Mode {
  private readonly reaching = new Map<Place, boolean>();
  private readonly numbers = new Map<Place, number>();

  constructor(private readonly mode: EngineOptions['mode']) {}

  isMark({ node }: Place): boolean {
    return keywordsInForce(node).some(
      ({ onlyFor, name }) => onlyFor !== undefined && onlyFor !== this.mode && written(node, name) === true,
    );
  }

  /** The surroundings inside a schema; undefined where the mode changes nothing. */
  enter(place: Place, around: Surroundings | undefined): Surroundings | undefined {
    if (!around || !this.mode) return undefined;
    const certain = withCertain([place]);
    const branches = certain.flatMap((each) => each.branches);
    const inside = {
      certain: [...new Set([...around.certain, ...certain])].filter((each) => this.marksParts(each)),
      possible: [...new Set([...around.possible, ...branches])].filter((each) => this.reachesMark(each)),
    };
    return this.reachesMark(place) || inside.certain.length + inside.possible.length > 0 ? inside : undefined;
  }

  /** Equal for surroundings in which a schema is written alike. */
  keyOf(around: Surroundings | undefined): string {
    const numberOf = (place: Place) => this.numbers.get(place) ?? this.numbers.set(place, this.numbers.size).size - 1;
    return around ? [around.certain, around.possible].map((places) => places.map(numberOf).sort()).join('|') : '';
  }

  /** The surroundings of a subschema, given those inside the schema that holds it. */
  around(child: Place, holder: Place, inside: Surroundings | undefined): Surroundings | undefined {
    const { target, path } = child.node;
    if (!inside || target === 'condition' || target === 'negation') return undefined;
    if (target === 'self') {
      const isChoice = child.keyword === 'anyOf' || child.keyword === 'oneOf';
      const rivals = isChoice ? holder.under(child.keyword) : [...holder.under('then'), ...holder.under('else')];
      if (isChoice) this.expectApart(child, holder, inside);
      const isDecided = (branch: Place) => branch === child || (rivals.includes(child) && rivals.includes(branch));
      return { ...inside, possible: inside.possible.filter((branch) => !isDecided(branch)) };
    }
    if (/^(?:contains|unevaluated)/.test(child.keyword) && this.reachesMark(child))
      this.refuse(`a mark under "${child.keyword}"`, child);
    const possible = withPossible(inside.possible);
    const partsOf = (places: readonly Place[]) =>
      places.flatMap((place) =>
        target === 'namedMembers' ? forMember(place, path[1] as string) : place.children.filter(isForPart),
      );
    if (target === 'namedMembers') {
      const parts = withCertain(partsOf(inside.certain));
      return { certain: parts, possible: [...parts.flatMap(({ branches }) => branches), ...partsOf(possible)] };
    }
    // Of the holder's own subschemas, only a pattern's can be for the same part as another.
    const own = target === 'matchingMembers' ? [...holder.under('properties'), ...holder.under(child.keyword)] : [];
    const others = partsOf([...inside.certain, ...possible].filter((place) => place !== holder));
    return { certain: [], possible: [...own, ...others].filter((place) => place !== child) };
  }

  /** Takes the marked members out of what a schema requires. */
  exempt(copy: Members, place: Place, inside: Surroundings): void {
    const isRequired = (name: string) => {
      if (this.marks(inside.certain, name)) return false;
      if (!this.marks(withPossible(inside.possible), name)) return true;
      return this.refuse(`a requirement of ${JSON.stringify(name)}, which is marked only for some data`, place);
    };
    if (copy.has('required')) copy.set('required', (copy.get('required') as string[]).filter(isRequired));
    for (const lists of [copy.get('dependentRequired'), copy.get('dependencies')].filter(isMembers))
      for (const [when, names] of lists) if (Array.isArray(names)) lists.set(when, names.filter(isRequired));
  }

  /** A mark counts if the value fits its branch, whatever else it fits, and `false` in that branch cannot say so. */
  private expectApart(branch: Place, holder: Place, inside: Surroundings): void {
    const all = [...inside.certain, ...withPossible(inside.possible)];
    const isExempt = (name: string) => this.marks(all, name);
    const isChanged = this.reachesMark(branch) || (branch.keyword === 'oneOf' && this.isRelaxed(branch, all));
    if (!isChanged) return;
    const rivals = holder.under(branch.keyword).filter((rival) => rival !== branch);
    if (!rivals.every((rival) => excludeEachOther(holder, [branch, rival], isExempt)))
      this.refuse('a mark in a choice whose branches may overlap', branch);
  }

  private isRelaxed(branch: Place, marking: readonly Place[]): boolean {
    const required = [...this.below(branch)].flatMap((place) => [
      place.value('required') ?? [],
      ...['dependentRequired', 'dependencies'].flatMap((keyword) => Object.values(place.value(keyword) ?? {})),
    ]);
    const below = marking.flatMap((place) => [...this.below(place)]);
    return required.flat().some((name) => typeof name === 'string' && this.marks(below, name));
  }

  private marks(places: readonly Place[], name: string): boolean {
    return withPossible(places.flatMap((place) => forMember(place, name))).some((member) => this.isMark(member));
  }

  private marksParts(place: Place): boolean {
    return place.children.some((child) => isForPart(child) && this.reachesMark(child));
  }

  private below(place: Place): Set<Place> {
    const describes = ({ node: { target } }: Place) => target !== 'condition' && target !== 'negation';
    return closure([place], ({ children, targets }) => [...children.filter(describes), ...targets]);
  }

  private reachesMark(place: Place): boolean {
    if (!this.reaching.has(place)) {
      const below = [...this.below(place)];
      const isReached = below.some((each) => this.isMark(each));
      for (const each of isReached ? [place] : below) this.reaching.set(each, isReached);
    }
    return this.reaching.get(place) as boolean;
  }

  private refuse(what: string, { node }: Place): never {
    throw refusal(`JSON Schema cannot say what the mode "${this.mode}" makes of ${what}`, placeOf(node));
  }
}
