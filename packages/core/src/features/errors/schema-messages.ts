// The messages that a schema brings for its own errors.

import type { PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import type { DataReference, MessageStep } from '../../kernel/schema/steps';
import { overlay } from '../../kernel/values/option-values';
import { pointerStep, toPointer, valueAt } from '../../kernel/values/pointer';
import { previewWith } from '../../kernel/values/preview';
import type { Fault } from './fault';
import type { Site } from './site';
import type { Visit } from './visit';
import type { Wording } from './wording';

export interface SchemaMessage {
  readonly step: StepOf<'message'>;
  /** The visit to the value that the step's schema applies to. */
  readonly visit: Visit;
}

function fits(step: MessageStep, fault: Fault, through: Site, visit: Visit): boolean {
  const { ofKeyword, missing, requiredBy, part } = overlay<MessageStep>(step);
  const below = fault.instanceLocation.slice(visit.instanceLocation.length);
  if (part !== undefined && !`${below}/`.startsWith(`${pointerStep(part)}/`)) return false;
  if (ofKeyword !== undefined && ofKeyword !== through.keyword) return false;
  if (missing === undefined && requiredBy === undefined) return true;
  if (fault.code !== 'missing-property' || below !== '') return false;
  return (
    (missing ?? fault.expected) === fault.expected &&
    (requiredBy === undefined || requiredBy === valueAt(fault.template.details, ['requiredBy']))
  );
}

/** The message of the nearest schema that has one for a fault. */
export function schemaMessageFor(fault: Fault): SchemaMessage | undefined {
  let { visit } = fault;
  for (let through: Site | undefined = fault.at; through?.route.hasMessages; through = through.route.via) {
    const { route } = through;
    for (const step of route.plan.steps)
      if (step.kind === 'message' && fits(step, fault, through, visit)) return { step, visit };
    if (visit.route === route && visit.parent) visit = visit.parent;
  }
  return undefined;
}

/** Its text, with the values that it names. A secret is left out. */
export function textOf({ step: { text }, visit }: SchemaMessage, { phrases, secrets }: Wording): string {
  if (typeof text === 'string') return text;
  const shown = (reference: DataReference) => {
    const { up, path, isKey } = overlay<DataReference>(reference);
    if (up !== undefined && up > visit.depth) return phrases.typeName('undefined');
    let from = visit;
    while (from.parent && (up === undefined || from.depth > visit.depth - up)) from = from.parent;
    if (isKey)
      return secrets?.isSecret(from.parent?.instanceLocation ?? '') ? '…' : previewWith(from.key, phrases.typeName);
    const isSecret = secrets?.touchesSecret(from.instanceLocation + toPointer(path));
    return isSecret ? '…' : previewWith(valueAt(from.value, path), phrases.typeName);
  };
  return text.map((piece) => (typeof piece === 'string' ? piece : shown(piece))).join('');
}

/** Leaves out the faults that would only repeat what a schema has said about the same value. */
export function withoutRepeatedMessages(faults: Fault[]): Fault[] {
  const said = new Map<PlannedStep, Set<string>>();
  return faults.filter((fault) => {
    const { step, visit } = schemaMessageFor(fault) ?? {};
    if (!step || !visit) return true;
    const locations = said.get(step) ?? new Set();
    said.set(step, locations);
    return locations.size < locations.add(visit.instanceLocation).size;
  });
}
