import { parsePointer, pointerStep } from '../json/pointer';
import type { Program } from '../program';
import { applicableAlong } from '../registry/applicable';

const MOST_VALUES_SEARCHED = 10_000;

/** Whether any subschema that may apply at a location, or above it, marks the value as write-only. */
function isMarked({ root, reach }: Program, instanceLocation: string): boolean {
  const levels = applicableAlong(root.node, parsePointer(instanceLocation), (node) => reach.referenced.get(node) ?? []);
  return levels.some((nodes) => nodes.some((node) => node.isSecret));
}

/** Whether a value must be kept out of errors. An array or an object may always hold one that must. */
export function isSecret(program: Program, instanceLocation: string, value: unknown): boolean {
  return program.hasSecrets && ((typeof value === 'object' && value !== null) || isMarked(program, instanceLocation));
}

/** Whether a keyword's own message spells out a write-only part of the data that it was given. */
export function quotesSecret(program: Program, message: string, instanceLocation: string, data: unknown): boolean {
  const parts: [string, unknown][] = program.hasSecrets ? [[instanceLocation, data]] : [];
  for (const [location, value] of parts) {
    if (parts.length > MOST_VALUES_SEARCHED) return true;
    if (typeof value === 'object' && value !== null) {
      for (const [key, part] of Object.entries(value)) parts.push([location + pointerStep(key), part]);
      continue;
    }
    const text = String(value);
    const isQuoted = text !== '' && (message.includes(text) || message.includes(JSON.stringify(text).slice(1, -1)));
    if (isQuoted && isMarked(program, location)) return true;
  }
  return false;
}
