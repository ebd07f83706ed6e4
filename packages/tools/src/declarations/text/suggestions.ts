// The names that a person might give to a type.

import type { Subschema } from '@polyschema/core';
import { isDefinition, standsAlone } from '../subschemas';
import { titleOf } from '../syntax/comments';
import { behindNames, entriesOf, type TypeNode } from '../syntax/nodes';
import { hasMembers, isOwnPart } from './declared';
import { nameInTitle, pascalCase, singular, typeName } from './identifiers';

const LONGEST_NAME = 40;

/** A name after the place of a type: that of the type around it, and the word for the way from there. */
export interface Hint {
  readonly outer: string;
  readonly word: string;
}

export const nameOfHint = ({ outer, word }: Hint): string => typeName(outer + word) ?? 'Data';

export function nameOfFile(uri: string): string | undefined {
  const file = uri.split(/[/:]/).findLast(Boolean);
  return typeName(file?.replace(/%\w\w/g, ' ').replace(/(?:[.-]schema)?(?:\.(?:json[c5]?|ya?ml|toml))?$/, ''));
}

export function nameOfTitle(source: Subschema | undefined): string | undefined {
  const title = nameInTitle(titleOf(source));
  return title?.isShort ? title.name : undefined;
}

export function nameOfDefinition(source: Subschema | undefined): string | undefined {
  const key = source && isDefinition(source) ? source.path.at(-1) : undefined;
  // A schema in an OpenAPI operation stands under the key `schema`, which tells nothing.
  return key === 'schema' && source && source.path.length > 3 ? undefined : typeName(key);
}

/** For a definition, or the root of another document. */
export function nameOfSource(source: Subschema): string | undefined {
  return nameOfDefinition(source) ?? nameOfTitle(source) ?? nameOfFile(source.document.uri || source.baseUri);
}

/** The name that a type without a definition has by itself. */
export function ownNameOf({ source }: TypeNode): string | undefined {
  if (!standsAlone(source)) return nameOfTitle(source);
  const name = nameOfSource(source);
  return name && `${name}Object`;
}

/** The word that tells a branch from the others: the value of its tag, or the one member that it requires. */
function wordOfBranch(branch: TypeNode): string | undefined {
  const entries = [branch, ...(branch.is === 'intersection' ? branch.parts : [])].flatMap(entriesOf);
  const members = entries.map(({ field, type }) => ({ ...field, type: behindNames(type) }));
  const tag = members.flatMap(({ type }) => (type.is === 'text' && type.text.startsWith("'") ? [type.text] : []))[0];
  const required = members.filter(({ name, isOptional }) => name !== undefined && !isOptional);
  const word = tag ?? (required.length === 1 ? required[0]?.name : undefined);
  return word && pascalCase(word.toUpperCase() === word ? word.toLowerCase() : word).slice(0, LONGEST_NAME);
}

function inside(hint: Hint, word: string): Hint {
  // These words only set a part apart from its whole.
  const last = hint.word === 'Object' || hint.word === 'Base' ? '' : hint.word;
  const outer = hint.outer + last;
  if (outer.length + word.length <= LONGEST_NAME) return { outer, word };
  return { outer: (last || outer).slice(0, LONGEST_NAME), word: word.slice(0, LONGEST_NAME) };
}

function forItem(hint: Hint, otherwise: string): Hint {
  const one = singular(hint.word || hint.outer);
  if (one === undefined) return inside(hint, otherwise);
  return hint.word ? { ...hint, word: one } : { outer: one, word: '' };
}

/** The hint for each part of a node. One that `isDeclared` has taken the name of its hint. */
export function hintsForParts(node: TypeNode, hint: Hint, isDeclared: boolean): Hint[] {
  const isObject = (part: TypeNode) => hasMembers(part) || part.is === 'intersection';
  const objectCount = node.is === 'union' ? node.parts.filter(isObject).length : 0;
  return node.parts.map((part, index) => {
    switch (node.is) {
      case 'object': {
        const name = node.fields[index]?.name;
        return name === undefined ? forItem(hint, 'Value') : inside(hint, pascalCase(name) || 'Member');
      }
      case 'array':
      case 'tuple':
        return forItem(hint, 'Item');
      case 'intersection':
        return part.is === 'union' ? hint : inside(hint, isOwnPart(node, part) ? 'Base' : 'Part');
      case 'union':
        if (objectCount > 1 && isObject(part)) return inside(hint, wordOfBranch(part) || 'Variant');
        return isDeclared && isObject(part) ? inside(hint, 'Object') : hint;
      default:
        return hint;
    }
  });
}
