// The features of the core that need something of other packages, which a full dialect carries and a lean one lacks.
import type { Dialect, Keyword } from '@polyschema/core';
import {
  annotations as coreAnnotations,
  checking as coreChecking,
  content as coreContent,
  output as coreOutput,
  warnings as coreWarnings,
  documentDialects,
} from '@polyschema/core/features';
import type { LeanFeature } from '@polyschema/core/lean';
import { standardAnnotations } from '@polyschema/draft4';
import { contentPlans } from '@polyschema/draft4/defer';
import { translatePattern } from '@polyschema/formats';
import { linter } from '@polyschema/lint';
import { withAllFormats } from './formats';
import { META_SCHEMAS } from './meta-schemas.generated';

function extended<Base extends object>(feature: Base, more: Partial<LeanFeature>): Base {
  return { ...feature, ...more };
}

function withMetaSchemas(dialect: Dialect): Dialect {
  return { ...dialect, metaSchemas: { ...META_SCHEMAS[dialect.leanOf as string]?.(), ...dialect.metaSchemas } };
}

function withMergeRules(dialect: Dialect): Dialect {
  return { ...dialect, annotations: { ...standardAnnotations, ...dialect.annotations } };
}

function withLinter(dialect: Dialect): Dialect {
  return { ...dialect, linter: dialect.linter ?? linter };
}

/** They leave a keyword alone that has a meaning already. */
function contentAmendments(): Keyword[] {
  return Object.entries(contentPlans).map(([name, plan]) => ({
    name,
    amends: (inherited) => (inherited.plan || inherited.validate || inherited.expand ? {} : { plan }),
  }));
}

/** `annotate`. */
export const annotations = /* @__PURE__ */ extended(coreAnnotations, { completeLeanDialect: withMergeRules });

/** `output`, which gives the specification's output formats. */
export const output = /* @__PURE__ */ extended(coreOutput, { completeLeanDialect: withMergeRules });

/** References to the official meta-schemas, and meta-schemas of your own as `$schema`. */
export const metaSchemas = /* @__PURE__ */ extended(documentDialects, {
  name: 'metaSchemas',
  completeLeanDialect: withMetaSchemas,
});

/** `validator.warnings`, and the options `strict`, `onWarning` and `defaultDialect: 'auto'`. */
export const warnings = /* @__PURE__ */ extended(coreWarnings, { completeLeanDialect: withLinter });

/** `engine.check`, and the option `checkSchemas`. It brings the meta-schemas, and the formats that those name. */
export const checking = /* @__PURE__ */ extended(coreChecking, {
  completeLeanDialect: (dialect) => withLinter(withMetaSchemas(withAllFormats(dialect))),
});

/** The option `assertContent`. */
export const content = /* @__PURE__ */ extended(coreContent, { keywords: /* @__PURE__ */ contentAmendments() });

/** Patterns of Python, Java, PCRE, Go and .NET, and those that ECMAScript takes only without the flag `u`. */
export const foreignPatterns: LeanFeature = {
  name: 'foreignPatterns',
  completeLeanDialect: (dialect) => ({ ...dialect, translatePattern: dialect.translatePattern ?? translatePattern }),
};
