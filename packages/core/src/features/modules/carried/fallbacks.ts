// What takes the place of a function in a module that has none of the needs which `needs.ts` lists for it.

import type { Key } from '../../../kernel/schema/steps';
import { typeOf } from '../../../kernel/values/json';
import { pointerStep } from '../../../kernel/values/pointer';
import { whyExcluded } from '../../errors/conditions';
import type { Fault } from '../../errors/fault';
import type { Route } from '../../errors/route';
import type { Site } from '../../errors/site';
import type { Template } from '../../errors/template';
import type { Visit } from '../../errors/visit';
import type { Wording } from '../../errors/wording';
import { type CompactRoute, ownSitesOf } from './compact-pass';

export const FALLBACKS = {
  nextVisit: (parent: Visit, route: Route, value: unknown, key?: Key) => ({
    route,
    value,
    type: typeOf(value),
    instanceLocation: parent.instanceLocation + (key === undefined ? '' : pointerStep(key)),
    depth: parent.depth + (key === undefined ? 0 : 1),
    parent,
    key,
  }),
  faultAt: (at: Site, visit: Visit, template: Template, actual: unknown) => ({
    __proto__: null,
    at,
    visit,
    template,
    code: template.code,
    expected: template.expected,
    actual,
    instanceLocation: visit.instanceLocation,
  }),
  withConditions: (message: string) => message,
  isSameJson: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b),
  discriminatedBranches: () => [],
  showing: (code: string, expected: unknown, more: object) => ({
    __proto__: null,
    code,
    expected,
    showsValue: true,
    ...more,
  }),
  withoutConsequences: (faults: Fault[]) => faults,
  ownTraits: (fault: Fault, wording: Wording) => (fault.isOfMeantBranch ? whyExcluded(fault, wording) : []),
  isUnconditioned: () => true,
  Stripper: class {
    forget() {}
    rejects = () => false;
    noted = (_normalization: unknown, value: unknown) => value;
    withNotesOf = (_before: unknown, after: unknown) => after;
  },
  allSitesOf: (route: CompactRoute) => ownSitesOf(route),
  /** Of a wrong type and a wrong constant the type stays, in the place of the earlier. */
  worthReporting: (faults: Fault[]) => {
    const kept = new Map<unknown, Fault>();
    for (const fault of faults) {
      const key = fault.code === 'wrong-type' || fault.code === 'wrong-value' ? fault.visit : fault;
      if (kept.get(key)?.code !== 'wrong-type') kept.set(key, fault);
    }
    return [...kept.values()];
  },
};
