import type { EngineOptions } from '@polyschema/core';
import type { BackEnd } from '../report';
import { messageOf } from '../suite/suite';

export interface BackEndSetUp {
  readonly name: BackEnd;
  readonly codegen?: EngineOptions['codegen'];
  /** Why it cannot run here. */
  readonly skip?: string;
}

/** Asks the platform and not the engine, so that a fault in the generator is never taken for a reason to skip. */
function codeGenerationBan(): string | undefined {
  try {
    new Function('');
    return undefined;
  } catch (error) {
    return `This process forbids generated code: ${messageOf(error)}`;
  }
}

export function setUpBackEnd(name: BackEnd): BackEndSetUp {
  const ban = codeGenerationBan();
  if (name === 'generated') return { name, codegen: 'always', skip: ban };
  // Under a ban, the default options must come to the evaluator by themselves.
  return { name, codegen: ban ? undefined : 'never' };
}
