// A short cut for the commonest failure: one scalar of the wrong type, below containers that have nothing else to object to.
// That error is the same every time but for its location, so the general walk makes it once, and it is copied from then on.

import type { Program } from '../../kernel/engine/program';
import type { Key } from '../../kernel/schema/steps';
import type { ValidationIssue } from '../../kernel/values/issue';
import { COMPOSITE, typeIndex, typeOf } from '../../kernel/values/json';
import { searchAt } from './collector';
import type { Failure } from './failure';
import type { PlacedFault } from './fault';
import type { Route, RouteStep } from './route';

/** Keeps the only error of a call, if every value of that type would get it there. */
export function rememberLoneError({ at, visit, code, causes }: PlacedFault, error: ValidationIssue): void {
  const { route, type } = visit;
  if (code !== 'wrong-type' || causes || type & COMPOSITE || at.route.hasMessages || at.route.condition) return;
  if (route.loneErrors[typeIndex(type)] !== undefined) return;
  // Beside a wrong type, the constants of the same schema are not reported.
  const isSettled = (other: RouteStep) =>
    other === at || other.isSilent || (other.kind === 'values' && other.route === at.route);
  route.loneErrors[typeIndex(type)] =
    at.kind === 'type' && route.mergedSteps(type).every(isSettled) ? { ...error } : null;
}

/** The only error of data in which a search has found this failure, if it is of that kind and has been made before. */
export function loneErrorOf(program: Program, root: Route, data: unknown, found: Failure): ValidationIssue | undefined {
  let route: Route | null = root;
  let type = typeOf(data);
  let instanceLocation = '';
  for (let failure: Failure | undefined = found, depth = 1; failure !== undefined; depth++) {
    const part: Failure | undefined = failure.firstPart;
    if (part === undefined || part.next !== undefined || !failure.hasRequiredMembers) return undefined;
    route = onlyRoute(route.stepsIntoParts(type), part.key);
    if (route === null) return undefined;
    instanceLocation = route.locationOf(instanceLocation, part.key);
    type = typeOf(part.value);
    failure = part.isSearched ? part : searchAt(program, route, part.value, type, depth);
  }
  const known = route.loneErrors[typeIndex(type)];
  if (!known) return undefined;
  const { code, keyword, message, keywordLocation, absoluteKeywordLocation, expected, actual } = known;
  return { code, keyword, message, instanceLocation, keywordLocation, absoluteKeywordLocation, expected, actual };
}

function onlyRoute(steps: readonly RouteStep[], key: Key): Route | null {
  let only: Route | null = null;
  for (let index = 0; index < steps.length; index++) {
    const route = (steps[index] as RouteStep).routeForKey(key);
    if (route !== null && only !== null) return null;
    only ??= route;
  }
  return only;
}
