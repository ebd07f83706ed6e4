// Keywords that apply subschemas to the value itself.
import type { Node } from '../compile/node';
import type { BuiltIn } from '../compile/rules';
import { BRANCH, type Site, TEST } from '../compile/site';
import { complain } from '../compile/strict';
import { Evaluated } from '../walk/evaluated';
import { after, inTurn, type Pending, type Place, type Run } from '../walk/run';

/** Applies a subschema whose evaluated members and items count only if it passes. */
export function applyBranch(node: Node, place: Place, run: Run, evaluated: Evaluated | undefined): Pending {
  if (!evaluated) return node.apply(place, run);
  const [own, before] = [new Evaluated(), run.errors.length];
  return after(node.apply(place, run, own), () => (run.errors.length === before ? evaluated.add(own) : undefined));
}

/** Applies a subschema for its verdict alone. */
export function test(
  node: Node,
  place: Place,
  run: Run,
  next: (hasPassed: boolean) => Pending,
  evaluated?: Evaluated,
): Pending {
  const before = run.errors.length;
  return after(applyBranch(node, place, run, evaluated), () => {
    const hasPassed = run.errors.length === before;
    if (!hasPassed) run.errors.length = before;
    return next(hasPassed);
  });
}

function branchesOf(site: Site): Node[] {
  return (site.value as unknown[]).map((_, index) => site.inPlace(index, BRANCH));
}

export const not: BuiltIn = {
  keyword: 'not',
  schemaType: ['object', 'boolean'],
  build(site) {
    const node = site.inPlace(undefined, TEST);
    return {
      check: (place, run) =>
        test(node, place, run, (hasPassed) =>
          hasPassed ? site.fail(run, place, [{}, 'must NOT be valid']) : undefined,
        ),
      translation: (translate) => ({ not: translate(node) }),
    };
  },
};

export const anyOf: BuiltIn = {
  keyword: 'anyOf',
  schemaType: 'array',
  build(site) {
    const { unevaluated } = site.opts;
    if (!unevaluated && site.value.some((branch: boolean) => site.isTrivial(branch))) return undefined;
    const branches = branchesOf(site);
    return {
      check(place, run, evaluated) {
        // From draft 2019-09 on Ajv tries every branch, which shows where a later one changes the data.
        const triesAll = unevaluated && (evaluated !== undefined || site.node.flags !== 0);
        const before = run.errors.length;
        let isValid = false;
        const step = (index: number) => applyBranch(branches[index] as Node, place, run, evaluated);
        const pending = inTurn(run, branches.length, step, (hasPassed) => {
          isValid ||= hasPassed;
          return isValid && !triesAll;
        });
        return after(pending, () => {
          if (isValid) run.errors.length = before;
          else site.failAfterParts(run, place, [{}, 'must match a schema in anyOf']);
        });
      },
      translation: (translate) => ({ anyOf: branches.map(translate) }),
    };
  },
};

export const oneOf: BuiltIn = {
  keyword: 'oneOf',
  schemaType: 'array',
  build(site) {
    if (site.opts.discriminator && site.schema.discriminator) return undefined;
    const branches = branchesOf(site);
    return {
      check(place, run, evaluated) {
        const before = run.errors.length;
        const passing: number[] = [];
        const step = (index: number) =>
          applyBranch(branches[index] as Node, place, run, passing.length === 0 ? evaluated : undefined);
        const pending = inTurn(run, branches.length, step, (hasPassed, index) => hasPassed && passing.push(index) > 1);
        return after(pending, () => {
          const passingSchemas = passing.length === 0 ? null : passing;
          if (passing.length === 1) run.errors.length = before;
          else site.failAfterParts(run, place, [{ passingSchemas }, 'must match exactly one schema in oneOf']);
        });
      },
      translation: (translate) => ({ oneOf: branches.map(translate) }),
    };
  },
};

export const allOf: BuiltIn = {
  keyword: 'allOf',
  schemaType: 'array',
  build(site) {
    const parts = (site.value as unknown[]).map((_, index) => site.inPlace(index));
    return {
      check: (place, run, evaluated) =>
        inTurn(run, parts.length, (index) => (parts[index] as Node).apply(place, run, evaluated), site.isLast),
      translation: (translate) => ({ allOf: parts.map(translate) }),
    };
  },
};

export const ifKeyword: BuiltIn = {
  keyword: 'if',
  schemaType: ['object', 'boolean'],
  build(site) {
    const { schema } = site;
    if (schema.then === undefined && schema.else === undefined)
      complain(site.scope, '"if" without "then" and "else" is ignored');
    const names = ['then', 'else'].filter((name) => schema[name] !== undefined && !site.isTrivial(schema[name]));
    if (names.length === 0) return undefined;
    const condition = site.inPlace(undefined, TEST);
    const clauses = new Map(names.map((name) => [name, site.sibling(name).inPlace()]));

    function applyClause(failingKeyword: string, place: Place, run: Run, evaluated: Evaluated | undefined): Pending {
      const [clause, before] = [clauses.get(failingKeyword), run.errors.length];
      return after(clause && applyBranch(clause, place, run, evaluated), () => {
        if (run.errors.length !== before)
          site.failAfterParts(run, place, [{ failingKeyword }, `must match "${failingKeyword}" schema`]);
      });
    }
    return {
      check: (place, run, evaluated) =>
        test(condition, place, run, (holds) => applyClause(holds ? 'then' : 'else', place, run, evaluated), evaluated),
      translation: (translate) => ({
        if: translate(condition),
        ...Object.fromEntries([...clauses].map(([name, clause]) => [name, translate(clause)])),
      }),
    };
  },
};

export const thenAndElse: BuiltIn = {
  keyword: ['then', 'else'],
  schemaType: ['object', 'boolean'],
  build({ schema, scope, keyword }) {
    if (schema.if === undefined) complain(scope, `"${keyword}" without "if" is ignored`);
    return undefined;
  },
};
