import { compileIn, rootOf } from '../../kernel/engine/engine';
import type { Feature } from '../../kernel/engine/feature';
import { linkShared } from '../../kernel/engine/sharing';
import { linkAlone } from '../../kernel/plan/link';
import type { CompileOptions } from '../../kernel/schema/options';
import { describeCause, SchemaError } from '../../kernel/values/exceptions';
import type { Schema } from '../../kernel/values/json';
import { Fetcher } from './fetcher';

/** `engine.load`, and the options `loader` and `retrieve`. */
export const loading: Feature<never, 'load'> = {
  name: 'loading',
  retrieve(uri, place, settings) {
    try {
      const schema = settings.retrieve?.(uri);
      if (schema instanceof Promise) throw new Error('"retrieve" must be synchronous; use "loader" and load()');
      return schema;
    } catch (cause) {
      throw new SchemaError('load-failed', `Cannot retrieve ${uri}: ${describeCause(cause)}`, { place, cause });
    }
  },
  engineCalls(engine) {
    const { settings } = engine;
    let fetcher: Fetcher | undefined;
    return {
      async load(schemaOrUri: Schema | string, options?: CompileOptions) {
        if (fetcher?.registry !== engine.registry) fetcher = new Fetcher(engine.registry);
        await fetcher.complete(() => {
          const root = rootOf(engine, schemaOrUri, options);
          return (linkShared(engine, root, settings) ?? linkAlone(root, settings)).problems;
        });
        return compileIn(engine, schemaOrUri, options);
      },
    };
  },
};
