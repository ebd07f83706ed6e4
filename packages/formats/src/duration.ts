const UNITS_IN_ORDER = /^P(?:\d+W|(?!$)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?!$)(?:\d+H)?(?:\d+M)?(?:\d+S)?)?)$/i;
export const SKIPPED_UNIT = /Y\d+D|H\d+S/i;

/** A `duration` of RFC 3339, appendix A, such as `P1DT12H`. As in all ABNF, its letters may be of either case. */
export function duration(text: string): boolean {
  return UNITS_IN_ORDER.test(text) && !SKIPPED_UNIT.test(text);
}
