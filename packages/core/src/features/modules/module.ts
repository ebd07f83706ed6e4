import type { KernelValidator } from '../../kernel/engine/validator';
import { type GeneratedModule, generateModules, type ModuleOptions } from './modules';

export type { GeneratedModule, ModuleOptions };

/**
 * Writes a validator as a module that needs no `eval`. It exports `is`, on request `validate` and `normalize`, and `create`,
 * which gives the same for extensions that are handed in. What needs some, and has no `plugins`, comes from `create` alone.
 */
export function generateModule(validator: KernelValidator, options?: ModuleOptions): GeneratedModule {
  return generateModules([{ validator }], options).modules[0] as GeneratedModule;
}
