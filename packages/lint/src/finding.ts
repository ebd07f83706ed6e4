import type { Finding } from '@polyschema/core';

export type { Finding, LintContext } from '@polyschema/core';

export function finding(code: string, path: readonly string[], checksLess: boolean, message: string): Finding {
  return { code, message, path, checksLess };
}
