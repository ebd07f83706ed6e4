import type { Scope } from '../compile/site';
import { Unit } from '../schemas/unit';
import { splitAtHash } from '../schemas/uri';
import type { AnySchemaObject } from '../types';
import { after, type Check } from '../walk/run';

/** The dynamic anchors of the resource that a schema lies in. That of `$recursiveAnchor` has the empty name. */
function anchorsAround({ baseId, schemaEnv: { root } }: Scope): [name: string, unit: Unit][] {
  const addressOf = (uri: string) => splitAtHash(uri)[0];
  return [root, ...root.embedded.values()].flatMap((located): [string, Unit][] => {
    const { $dynamicAnchor, $recursiveAnchor } = located.schema as AnySchemaObject;
    const name = $recursiveAnchor === true ? '' : $dynamicAnchor;
    const isHere = typeof name === 'string' && addressOf(located.baseId) === addressOf(baseId);
    return isHere ? [[name, Unit.of(located)]] : [];
  });
}

/** For a schema through which a resource is entered: its anchors hold during the check, unless outer ones do. */
export function inDynamicScope(scope: Scope, check: Check): Check {
  const anchors = anchorsAround(scope);
  if (anchors.length === 0) return check;
  for (const [, unit] of anchors) scope.compiler.nodeOf(unit);
  return (place, run, evaluated, start) => {
    const outer = run.dynamicAnchors;
    if (anchors.every(([name]) => outer[name])) return check(place, run, evaluated, start);
    run.dynamicAnchors = Object.assign(Object.create(null), Object.fromEntries(anchors), outer);
    return after(check(place, run, evaluated, start), () => {
      run.dynamicAnchors = outer;
    });
  };
}
