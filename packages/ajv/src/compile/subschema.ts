// Puts the keywords of one schema in Ajv's order: the type, the keywords for any type, and then those for each type.
import { buildCustom } from '../keywords/custom';
import { buildDefaults } from '../keywords/defaults';
import { inDynamicScope } from '../keywords/dynamic-scope';
import { buildType, declaredTypes, reportType } from '../keywords/type';
import { resolveId } from '../schemas/uri';
import type { AnySchemaObject, JSONType } from '../types';
import { after, type Check, ifFailed, inTurn, never } from '../walk/run';
import { typeTest } from '../walk/values';
import { NEEDS_WALK, type Node, ONE_SIDED } from './node';
import type { Built, Group, Rule } from './rules';
import { type Scope, Site } from './site';
import { checkKeywordsAreKnown, checkTypes, complain } from './strict';

export function buildSchema(outer: Scope, node: Node, isUnit: boolean): void {
  if (typeof outer.schema !== 'object') {
    if (outer.schema === false) node.check = take(node, buildFalse(new Site(outer, node, 'false schema')));
    return;
  }
  const { schema, opts, compiler, self } = outer;
  checkKeywordsAreKnown(outer, schema);
  if (!compiler.hasRules(schema)) return;
  if (isUnit && schema.default !== undefined && opts.useDefaults)
    complain(outer, 'default is ignored in the schema root');
  if (schema.$async && !outer.schemaEnv.$async) throw new Error('async schema in sync schema');

  const id = isUnit ? undefined : schema[opts.schemaId];
  const baseId = id ? resolveId(opts.uriResolver, outer.baseId, id) : outer.baseId;
  const types = declaredTypes(schema);
  const hidesSiblings = schema.$ref && opts.ignoreKeywordsWithRef && compiler.hasRules(schema, '$ref');
  if (hidesSiblings) self.logger.warn(`$ref: keywords ignored in schema at path "${outer.errSchemaPath}"`);
  const groups = self.RULES.usedBy(hidesSiblings ? { $ref: schema.$ref } : schema);
  const scope = { ...outer, baseId, dataTypes: checkTypes(outer, types, groups) };

  // Where keywords stand beside their one type, a wrong type is reported in their place.
  const typeSite = new Site(scope, node, 'type');
  const type = buildType(typeSite, types);
  const ownGroup =
    type?.coerces || types.length > 1 ? undefined : groups.find((group) => group.type && group.type === types[0]);
  const typeCheck = take(node, type);
  const first = [take(node, buildComment(scope, schema)), ownGroup ? undefined : typeCheck].filter(isCheck);
  const checks = groups.map((group) =>
    buildGroup(scope, node, group, group === ownGroup ? reportType(typeSite, types) : undefined),
  );
  const check = inOrder(first, checks, scope.allErrors);
  node.check = check && opts.dynamicRef && (isUnit || id) ? inDynamicScope(scope, check) : check;
}

const isCheck = (check: Check | undefined) => check !== undefined;
const NOTHING: Check = () => {};

function take(node: Node, built: Built | undefined): Check | undefined {
  if (built?.translation) node.translations.push(built.translation);
  else if (built) node.flags |= NEEDS_WALK;
  return built?.check;
}

function buildFalse(site: Site): Built {
  return {
    check: (place, run) => site.fail(run, place, [{}, 'boolean schema is false']),
    translation: () => ({ not: true }),
  };
}

function buildComment(
  { opts, self, errSchemaPath, schemaEnv }: Scope,
  { $comment }: AnySchemaObject,
): Built | undefined {
  const hook = opts.$comment;
  if (!hook || !$comment) return undefined;
  return {
    check() {
      if (hook === true) self.logger.log($comment);
      else hook($comment, `${errSchemaPath}/$comment`, schemaEnv.root.schema as AnySchemaObject);
    },
  };
}

/** In a branch, the first group is checked even after a wrong type, so that a branch may give two errors. */
function inOrder(first: Check[], groups: Check[], allErrors: boolean): Check | undefined {
  const checks = [...first, ...groups].filter((check) => check !== NOTHING);
  if (checks.length < 2) return checks[0];
  if (allErrors) return sequence(checks, true);
  const [before, rest] = [sequence(first, true), sequence(groups.slice(1), false)];
  return (place, run, evaluated, start) => {
    before(place, run, evaluated, start);
    if (run.isHalted) return;
    const pending = groups[0]?.(place, run, evaluated, start);
    if (pending)
      return after(pending, () => (run.errors.length === start ? rest(place, run, evaluated, start) : undefined));
    if (run.errors.length === start) return rest(place, run, evaluated, start);
  };
}

function sequence(checks: Check[], allErrors: boolean): Check {
  if (checks.length < 2) return checks[0] ?? NOTHING;
  const isLast = allErrors ? never : ifFailed;
  return (place, run, evaluated, start) =>
    inTurn(run, checks.length, (index) => (checks[index] as Check)(place, run, evaluated, start), isLast);
}

function buildGroup(scope: Scope, node: Node, { type, rules }: Group, otherwise: Check | undefined): Check {
  const defaults = take(node, buildDefaults(scope, node, type));
  const checks = [defaults, ...rules.map((rule) => take(node, buildKeyword(scope, node, rule)))].filter(isCheck);
  const check = sequence(checks, scope.allErrors);
  if (!type) return check;
  // Ajv and the engine differ on whether NaN and the infinities are numbers. A `type` leaves those values to the walk.
  if (type === 'number' && check !== NOTHING && !(scope.schema as AnySchemaObject).type)
    node.flags |= scope.opts.strictNumbers ? ONE_SIDED : NEEDS_WALK;
  const hasType = typeTest([type], scope.opts.strictNumbers);
  return (place, run, evaluated, start) => (hasType(place.value) ? check : otherwise)?.(place, run, evaluated, start);
}

function buildKeyword(scope: Scope, node: Node, rule: Rule): Built | undefined {
  const { keyword, definition } = rule;
  const site = new Site(scope, node, keyword, rule.type);
  if (definition.$data) site.acceptDataReference();
  const { schemaType, dependencies, validateSchema, allowUndefined } = definition;
  const isAllowed = schemaType.length === 0 || (allowUndefined && site.value === undefined);
  if (!site.read && !isAllowed && !typeTest(schemaType as JSONType[], false)(site.value))
    throw new Error(`${keyword} value must be ${JSON.stringify(schemaType)}`);
  if (dependencies?.some((name) => !Object.hasOwn(site.schema, name)))
    throw new Error(`parent schema must have dependencies of ${keyword}: ${dependencies.join(',')}`);
  if (validateSchema && !validateSchema(site.value)) {
    const reasons = scope.self.errorsText(validateSchema.errors);
    const message = `keyword "${keyword}" value is invalid at path "${scope.errSchemaPath}": ${reasons}`;
    if (scope.opts.validateSchema !== 'log') throw new Error(message);
    scope.self.logger.error(message);
  }
  return definition.build ? definition.build(site) : buildCustom(site, definition);
}
