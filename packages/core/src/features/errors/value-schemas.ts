import { programOf } from '../../kernel/engine/program';
import { linkAlone } from '../../kernel/plan/link';
import type { Catalog } from '../../kernel/schema/catalog';
import type { Keyword } from '../../kernel/schema/keyword';
import { toSettings } from '../../kernel/schema/options';
import type { Registry } from '../../kernel/schema/registry';
import { findRoot } from '../../kernel/schema/resolve';
import { SchemaError } from '../../kernel/values/exceptions';
import type { Schema } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { explainerOf } from './explainer';

type ValueTest = (value: unknown) => string | undefined;

const testsByEngine = /* @__PURE__ */ new WeakMap<Catalog, Map<Keyword, ValueTest>>();

function compileValueSchema({ name, valueSchema }: Keyword, registry: Registry): ValueTest {
  const { regex, exactNumbers } = registry.catalog.settings;
  const settings = toSettings({ regex, exactNumbers });
  try {
    const { validate } = explainerOf(
      programOf(linkAlone(findRoot(registry, valueSchema as Schema), settings), settings),
    );
    return (value) => {
      const [error] = validate(value).errors;
      return error && `${error.instanceLocation} ${error.message}`.trim();
    };
  } catch (cause) {
    if (!(cause instanceof SchemaError)) throw cause;
    throw new SchemaError('invalid-option', `The valueSchema of "${name}" cannot work: ${cause.message}`, { cause });
  }
}

/** What the `valueSchema` of a keyword finds wrong with its value. */
export function checkValueSchema(keyword: Keyword, value: unknown, registry: Registry): string | undefined {
  const valueTests = entryOf(testsByEngine, registry.catalog, () => new Map());
  if (!valueTests.has(keyword)) {
    // Until it is compiled it passes everything, so a value schema may use its own keyword.
    valueTests.set(keyword, () => undefined);
    try {
      valueTests.set(keyword, compileValueSchema(keyword, registry.parent ?? registry));
    } catch (error) {
      valueTests.delete(keyword);
      throw error;
    }
  }
  return valueTests.get(keyword)?.(value);
}
