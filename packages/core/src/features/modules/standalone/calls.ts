// The exports that a module works out by itself.

import { type Code, js, quote } from '../../../generator/code';
import type { Generator } from '../../../generator/generator';
import type { Program } from '../../../kernel/engine/program';
import type { Plan } from '../../../kernel/plan/plan';
import { type SecretMap, secretMapOf } from '../../errors/secret-map';
import type { ModuleBindings } from '../bindings';
import { plansReachedFrom } from '../reached-plans';
import { secretMapsCode } from '../secret-maps';
import { record } from '../step-code';
import { fitsCompactPass, mayHaveDuplicates } from './compact-fit';
import { CompactPlanWriter } from './compact-plans';
import { CarriedPlanWriter } from './plans';
import { needsOf } from './survey';
import { Words } from './words';

/** For programs that have the same `messages`. */
export class StandaloneCalls {
  readonly words: Words;
  private readonly messages: Code;
  private readonly plans: CarriedPlanWriter | undefined;
  /** Empty unless `validate` is asked for, and the compact pass will do. */
  private readonly compactRoots = new Map<Plan, Code>();

  constructor(
    private readonly generator: Generator,
    private readonly bindings: ModuleBindings,
    programs: readonly Program[],
    { errors = false, normalize = false },
  ) {
    const { scope } = bindings;
    const roots = programs.map(({ root }) => root);
    const [forErrors, all] = [plansReachedFrom(roots), plansReachedFrom(roots, normalize)];
    const needs = needsOf(programs, all);
    for (const need of needs) scope.needs.add(need);
    this.words = new Words(bindings, programs[0]?.settings.messages, all);
    const isCompact = errors && !scope.needs.has('message functions') && fitsCompactPass(programs, forErrors, needs);
    if (!isCompact || normalize) scope.needs.add('whole pass');
    else if (mayHaveDuplicates(forErrors)) scope.needs.add('duplicates');
    if (normalize) scope.needs.add('normalizing');
    // The compact pass has the errors for several matches written in.
    else if (isCompact) scope.needs.delete('several-matched');

    const compact = isCompact && new CompactPlanWriter(generator, bindings, this.words, forErrors, roots);
    if (compact) for (const root of roots) this.compactRoots.set(root, compact.codeOf(root));
    this.plans =
      isCompact && !normalize
        ? undefined
        : new CarriedPlanWriter(generator, bindings, this.words, all, roots, normalize);
    this.plans?.declareAll();

    // The phrases come last, since only those are written that the carried code can ask for.
    if (errors) scope.helper(isCompact ? 'compactValidate' : 'carriedValidate');
    if (normalize) scope.helper('carriedNormalize');
    this.messages = programs[0]?.settings.messages ? scope.declare(js`messages`, this.words.option()) : js`undefined`;
  }

  /** `is` is the module's verdict. */
  write(program: Program, call: string, is: Code): Code {
    const { root, plainRoot, settings, limits, size } = program;
    const { mode, firstError = false } = settings;
    const normalizes = call === 'normalize';
    const compactRoot = normalizes ? undefined : this.compactRoots.get(root);
    const fields = record({
      root: compactRoot ?? this.plans?.nameOf(root),
      run: !compactRoot && js`run`,
      limits: record({ maxErrors: js`${limits.maxErrors}`, maxSteps: normalizes && js`${limits.maxSteps}` }),
      firstError: quote(firstError),
      messages: this.messages,
      settings: normalizes && js`{mode:${quote(mode ?? '')}}`,
      size: !compactRoot && js`${size}`,
      verdict: is,
      secrets: this.secrets(secretMapOf(plainRoot)),
      marks: normalizes && this.secrets(mode && secretMapOf(plainRoot, mode === 'read' ? 'write' : 'read')),
      // Without rules, no walk can tell that its result needs no verdict.
      isWarmingUp: normalizes && js`true`,
    });
    return js`${this.bindings.scope.helper(normalizes ? 'carriedNormalize' : compactRoot ? 'compactValidate' : 'carriedValidate')}(${fields})`;
  }

  private secrets(map: SecretMap | undefined): Code {
    const { scope } = this.bindings;
    const write = () => js`${scope.helper('restoreSecrets')}(${secretMapsCode(map, this.generator.unit)})`;
    return map ? scope.once(map, 'secrets', write) : js`undefined`;
  }
}
