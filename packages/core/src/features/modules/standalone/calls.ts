// The exports that a module works out by itself.

import { type Code, js, quote } from '../../../generator/code';
import type { Generator } from '../../../generator/generator';
import type { Program } from '../../../kernel/engine/program';
import type { Plan } from '../../../kernel/plan/plan';
import { type SecretMap, secretMapOf } from '../../errors/secret-map';
import type { ModuleBindings } from '../bindings';
import { plansReachedFrom } from '../reached-plans';
import { secretMapsCode } from '../secret-maps';
import { record, withoutPrototype } from '../step-code';
import { fitsCompactPass, mayHaveDuplicates } from './compact-fit';
import { CompactPlanWriter } from './compact-plans';
import { CarriedPlanWriter } from './plans';
import { needsOf } from './survey';
import { Words } from './words';

/** For programs that have the same `messages`. */
export class StandaloneCalls {
  readonly words: Words;
  private readonly messages: Code | undefined;
  private readonly plans: CarriedPlanWriter | undefined;
  /** Empty unless the compact pass will do. */
  private readonly compactRoots = new Map<Plan, Code>();

  constructor(
    private readonly generator: Generator,
    private readonly bindings: ModuleBindings,
    programs: readonly Program[],
    normalize: boolean,
  ) {
    const { scope } = bindings;
    const { needs } = scope;
    const roots = programs.map(({ root }) => root);
    const [forErrors, all] = [plansReachedFrom(roots), plansReachedFrom(roots, normalize)];
    for (const need of needsOf(programs, all)) needs.add(need);
    const { messages } = (programs[0] as Program).settings;
    this.words = new Words(bindings, messages, all);

    // `normalize` ranks the branches of a choice with the whole pass.
    const ranks = normalize && (needs.has('any') || needs.has('one'));
    const isCompact = fitsCompactPass(roots, forErrors, needs);
    if (ranks || !isCompact) needs.add('whole pass');
    // The compact pass has these errors written in.
    else needs.delete('several-matched');
    if (normalize) needs.add('normalizing');
    if (isCompact) {
      if (mayHaveDuplicates(forErrors)) needs.add('duplicates');
      const compact = new CompactPlanWriter(generator, bindings, this.words, forErrors, roots);
      for (const root of roots) this.compactRoots.set(root, compact.codeOf(root));
    }
    this.plans =
      isCompact && !normalize ? undefined : new CarriedPlanWriter(generator, bindings, this.words, all, roots);
    this.plans?.declareAll();

    // The phrases come last, since only those are written that the carried code can ask for.
    scope.helper(isCompact ? 'compactExplainer' : 'wholeExplainer');
    if (normalize) scope.helper('carriedNormalize');
    this.messages = messages && scope.declare(js`messages`, this.words.option());
  }

  /** `is` is the module's verdict. */
  write(program: Program, call: string, is: Code): Code {
    const { scope } = this.bindings;
    const errorsOf = scope.once(program, 'explain', () => this.explainer(program));
    const written =
      call === 'normalize'
        ? js`${scope.helper('carriedNormalize')}(${this.forNormalizing(program, is)},${errorsOf})`
        : js`${scope.helper('carriedValidate')}(${is},${errorsOf})`;
    const hasFunctions = scope.needs.has('call') || scope.needs.has('transform');
    return hasFunctions ? js`${scope.helper('withContext')}(${written})` : written;
  }

  private explainer({ root, plainRoot, settings, limits, size }: Program): Code {
    const compactRoot = this.compactRoots.get(root);
    const secrets = secretMapOf(plainRoot);
    const fields = withoutPrototype({
      root: compactRoot ?? this.plans?.nameOf(root),
      ...(!compactRoot && { run: js`run`, size: js`${size}` }),
      limits: js`{maxErrors:${limits.maxErrors}}`,
      firstError: settings.firstError && js`true`,
      messages: this.messages,
      secrets: secrets && this.secrets(secrets),
    });
    return js`${this.bindings.scope.helper(compactRoot ? 'compactExplainer' : 'wholeExplainer')}(${fields})`;
  }

  private forNormalizing({ root, plainRoot, settings: { mode }, limits, size }: Program, is: Code): Code {
    return record({
      root: this.plans?.nameOf(root),
      run: js`run`,
      size: js`${size}`,
      limits: js`{maxErrors:${limits.maxErrors},maxSteps:${limits.maxSteps}}`,
      settings: js`{mode:${quote(mode ?? '')}}`,
      verdict: is,
      marks: this.secrets(mode && secretMapOf(plainRoot, mode === 'read' ? 'write' : 'read')),
      // Without rules, no walk can tell that its result needs no verdict.
      isWarmingUp: js`true`,
    });
  }

  private secrets(map: SecretMap | undefined): Code {
    const { scope } = this.bindings;
    const write = () => js`${scope.helper('restoreSecrets')}(${secretMapsCode(map, this.generator.unit)})`;
    return map ? scope.once(map, 'secrets', write) : js`undefined`;
  }
}
