// Pointers into the data: JSON Pointers, which start at the root, and Relative JSON Pointers, which start at the value.
import { type DataContext, type KeywordIssue, parsePointer, valueAt } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';

export interface DataPointer {
  /** How many levels above the value the path starts; undefined for the root. */
  readonly up: number | undefined;
  readonly path: readonly string[];
  /** It asks for the name or index under which the value stands, as `0#` does. */
  readonly isKey: boolean;
}

export interface DataReference {
  readonly $data: string;
}

export const POINTER_ADVICE = 'a JSON Pointer such as "/from" or a relative one such as "1/from"';

/** Undefined for a text that is no pointer. */
export function parseDataPointer(text: string): DataPointer | undefined {
  const [, levels, rest = ''] = /^(\d+)?(.*)$/s.exec(text) as RegExpExecArray;
  const up = levels === undefined ? undefined : Number(levels);
  if (rest === '#' && up !== undefined) return { up, path: [], isKey: true };
  const isPointer = (rest === '' || rest.startsWith('/')) && !/~(?![01])/.test(rest);
  return isPointer ? { up, path: parsePointer(rest), isKey: false } : undefined;
}

export function isDataReference(value: unknown): value is DataReference {
  return isObject(value) && Object.hasOwn(value, '$data');
}

/** What is wrong with a reference as a schema spells it. */
export function faultOfReference(reference: DataReference): string | undefined {
  const { $data } = reference;
  if (Object.keys(reference).length > 1) return 'must have nothing beside "$data"';
  if (typeof $data === 'string' && parseDataPointer($data)) return undefined;
  return `must have as its "$data" ${POINTER_ADVICE}, not ${preview($data)}`;
}

const parsed = new WeakMap<DataReference, DataPointer & { text: string }>();

function pointerOf(reference: DataReference): DataPointer {
  let pointer = parsed.get(reference);
  if (pointer?.text !== reference.$data) {
    pointer = { ...(parseDataPointer(reference.$data) as DataPointer), text: reference.$data };
    parsed.set(reference, pointer);
  }
  return pointer;
}

/** The value that a reference leads to from `data`; undefined if there is none. */
export function follow(reference: DataReference, data: unknown, context: DataContext): unknown {
  const { up, path, isKey } = pointerOf(reference);
  if (up === undefined) return valueAt(context.root, path);
  const depth = context.path.length - up;
  if (isKey) return context.path[depth - 1];
  if (depth < 0) return undefined;
  return valueAt(
    up === 0 ? data : up === 1 ? context.parent : valueAt(context.root, context.path.slice(0, depth)),
    path,
  );
}

/** The error for a reference that leads to something which its keyword cannot work with. */
export function unusable(reference: DataReference, keyword: string, wanted: string): KeywordIssue {
  const message = `cannot be checked: "${keyword}" needs ${wanted} at ${preview(reference.$data)}`;
  return { code: 'unusable-reference', message, expected: reference };
}
