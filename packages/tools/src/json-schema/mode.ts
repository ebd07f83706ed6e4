// Writes down what the core says that a `mode` does, and refuses what JSON Schema has no words for.
import { jsonEqual, subschemasOfMember } from '@polyschema/core/toolkit';
import { closure } from '../graph/closure';
import { placeOf } from '../graph/nodes';
import { refusal } from '../rewrite/notes';
import { isMembers, type Members } from '../rewrite/tree';
import { type Place, withCertain } from './places';

/** Whether no value can fit two branches of a choice, by their types or by a tag. */
function excludeEachOther(holder: Place, branches: Place[]): boolean {
  const [first, second] = branches.map((branch) => withCertain([holder, branch])) as [Place[], Place[]];
  const typesOf = (place: Place) => [place.value('type') ?? [], place.value('nullable') ? 'null' : []].flat();
  const allows = (type: string) => (place: Place) =>
    place.value('type') === undefined || typesOf(place).some((each) => (each === 'integer' ? 'number' : each) === type);
  const both = [...first, ...second];
  const shared = ['null', 'boolean', 'number', 'string', 'array', 'object'].filter((type) => both.every(allows(type)));
  if (shared.some((type) => type !== 'object')) return false;
  const tagsOf = (places: Place[], name: string) =>
    withCertain(places.flatMap((place) => subschemasOfMember(place.node, name).map((child) => place.to(child))))
      .map((tag) => (tag.value('const') === undefined ? tag.value('enum') : [tag.value('const')]) as unknown[])
      .filter(Boolean);
  const tellsApart = (name: string) =>
    both.some((place) => [place.value('required')].flat().includes(name) && isExempt(place, name) === false) &&
    tagsOf(first, name).some((tags) =>
      tagsOf(second, name).some((others) => !tags.some((tag) => others.some((other) => jsonEqual(tag, other)))),
    );
  const names = first.flatMap((place) => place.under('properties').map(({ node }) => node.path[1] as string));
  return shared.length === 0 || names.some(tellsApart);
}

function isExempt({ effect }: Place, name: string, when?: string): boolean | undefined {
  return effect ? effect.exempts(name, when) : false;
}

/** A mark counts if the value fits its branch, whatever else it fits, and `false` in that branch cannot say so. */
function needsToStandApart(branch: Place): boolean {
  if (branch.keyword !== 'anyOf' && branch.keyword !== 'oneOf') return false;
  if (branch.effect?.reachesMark) return true;
  // A branch that requires less may fit beside another, which `oneOf` would count against the value.
  const below = ({ children, targets }: Place) => [...children, ...targets].filter(({ effect }) => effect);
  return branch.keyword === 'oneOf' && [...closure([branch], below)].some(({ effect }) => effect?.exemptsAny());
}

/** Takes the exempt members out of what a copy requires. */
export function writeMode(copy: Members, place: Place, mode: string): void {
  function refuse(what: string, { node }: Place): never {
    throw refusal(`JSON Schema cannot say what the mode "${mode}" makes of ${what}`, placeOf(node));
  }

  for (const child of place.children) {
    const { keyword, effect } = child;
    if (/^(?:contains|unevaluated)/.test(keyword) && effect?.reachesMark) refuse(`a mark under "${keyword}"`, child);
    const overlaps = (rival: Place) => rival !== child && !excludeEachOther(place, [child, rival]);
    if (needsToStandApart(child) && place.under(keyword).some(overlaps))
      refuse('a mark in a choice whose branches may overlap', child);
  }

  const stillRequired = (names: string[], when?: string) =>
    names.filter(
      (name) =>
        !(
          isExempt(place, name, when) ??
          refuse(`a requirement of ${JSON.stringify(name)}, which is marked only for some data`, place)
        ),
    );
  if (copy.has('required')) copy.set('required', stillRequired(copy.get('required') as string[]));
  for (const lists of [copy.get('dependentRequired'), copy.get('dependencies')].filter(isMembers))
    for (const [when, names] of lists) if (Array.isArray(names)) lists.set(when, stillRequired(names, when));
}
