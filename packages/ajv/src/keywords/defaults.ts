import { setMember } from '@polyschema/core/toolkit';
import { type Node, ONE_SIDED } from '../compile/node';
import type { Built } from '../compile/rules';
import type { Scope } from '../compile/site';
import { complain } from '../compile/strict';
import type { AnySchemaObject, JSONType } from '../types';
import type { Check } from '../walk/run';
import { hasMember } from '../walk/values';

function accessorOf(key: string, type: JSONType): string {
  if (type === 'array') return `[${key}]`;
  return /^[a-z$_][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Gives a new copy each time, so that no data shares a part with the schema. */
function copier(value: unknown): () => unknown {
  if (typeof value !== 'object' || value === null) return () => value;
  const text = JSON.stringify(value);
  return () => JSON.parse(text);
}

/** Fills in the defaults of `properties`, or of a list of `items`, before any keyword for that type is checked. */
export function buildDefaults(scope: Scope, node: Node, type: JSONType | undefined): Built | undefined {
  const { opts } = scope;
  if (!opts.useDefaults || !type) return undefined;
  const { properties, items } = scope.schema as AnySchemaObject;
  const parts = type === 'object' ? properties : type === 'array' && Array.isArray(items) ? items : undefined;
  const keys = Object.keys(parts ?? {}).filter((key) => parts[key]?.default !== undefined);
  if (scope.compositeRule) {
    for (const key of keys) complain(scope, `default is ignored for: ${scope.dataName}${accessorOf(key, type)}`);
  }
  if (scope.compositeRule || keys.length === 0) return undefined;

  const fillsEmpty = opts.useDefaults === 'empty';
  const defaults = keys.map((key) => ({ key, copy: copier(parts[key].default) }));
  const withInherited = { ...opts, ownProperties: false };
  const check: Check = ({ value }) => {
    for (const { key, copy } of defaults) {
      const isEmpty = fillsEmpty && (value[key] === null || value[key] === '');
      if (!isEmpty && hasMember(value, key, withInherited)) continue;
      if (key !== '__proto__') Reflect.set(value, key, copy());
      else if (Object.isExtensible(value)) setMember(value, key, copy());
    }
  };
  node.flags |= ONE_SIDED;
  return { check, translation: fillsEmpty || type === 'array' ? undefined : () => ({ required: keys }) };
}
