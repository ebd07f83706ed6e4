// What a `format` keyword needs to put advice into its step.
import { formatAdvice } from './advice.js';
import { binary, byte, double, float, int32, int64, password } from './openapi.js';
import { formatReasons } from './reasons.js';
import { draft4Formats, draft7Formats, draft2020Formats } from './tables.js';

/** `formatAdvice` in the shape that a `format` step takes: the reason comes with its English words. */
export function adviseOnFormat(name: string, value: string | number) {
  const advice = formatAdvice(name, value);
  const code = advice?.reason;
  return advice && { reason: code && { code, text: formatReasons[code] }, example: advice.example };
}

/** Whether a check is the built-in one of its name, so that the advice holds for it. */
export function isBuiltInFormat(name: string, check: unknown): boolean {
  const tables = [
    draft7Formats,
    draft2020Formats,
    draft4Formats,
    { binary, byte, double, float, int32, int64, password },
  ];
  return tables.some((table) => (table as Record<string, unknown>)[name] === check);
}
