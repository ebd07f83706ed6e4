import type { Messages } from './errors/messages';
import { passesQuickly } from './evaluate/verdict';
import { asLimitError, type SchemaError } from './exceptions';
import { createRun, type Limits, type Settings } from './options';
import { link, type Reach } from './plan/link';
import { twinOf } from './plan/mode';
import type { Plan } from './plan/plan';
import { Planner } from './plan/planner';
import type { SchemaNode } from './registry/node';
import type { Registry } from './registry/registry';
import { Lowering } from './rules/lowering';
import type { Run } from './runtime/run';

function raise(problem: SchemaError): never {
  throw problem;
}

/** One linked schema, and what the back ends share. */
export class Program {
  readonly root: Plan;
  readonly reach: Reach;
  readonly run: Run;
  readonly lowering: Lowering;
  readonly messages: Messages | undefined;
  readonly limits: Limits;
  readonly hasSecrets: boolean = false;
  /** The number of subschemas in all of its documents. */
  readonly size: number = 0;

  constructor(
    node: SchemaNode,
    registry: Registry,
    readonly settings: Settings,
    report: (problem: SchemaError) => void = raise,
  ) {
    // Settings have no prototype, which makes them slow to read.
    this.messages = settings.messages;
    this.limits = { ...settings.limits };
    const planner = new Planner(registry, settings);
    const root = planner.planOf(node, planner.outermost);
    this.reach = link(root, report);
    this.root = settings.mode ? twinOf(root, [root], true) : root;
    for (const document of this.reach.documents) {
      this.size += document.size;
      this.hasSecrets ||= document.hasSecrets;
    }
    this.run = createRun(settings.limits.maxDepth);
    this.lowering = new Lowering(this.reach.junctions, this.size, this.run);
  }

  passes(plan: Plan, data: unknown, depth: number): boolean {
    return passesQuickly(this.lowering.edgeTo(plan), data, depth, this.run);
  }

  /** Does the work of one call, and then forgets the verdicts that it remembered. */
  call<Result>(work: (program: Program) => Result): Result {
    try {
      return work(this);
    } catch (error) {
      throw asLimitError(error);
    } finally {
      this.run.ticks = 0;
      this.run.memo = undefined;
    }
  }
}
