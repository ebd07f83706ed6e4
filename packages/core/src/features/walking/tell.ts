import type { Settings } from '../../kernel/schema/options';
import { SchemaError, type SchemaPlace } from '../../kernel/values/exceptions';
import { printable } from '../../kernel/values/printable';
import type { SchemaWarning } from '../../kernel/values/warning';

export function warningAt(place: SchemaPlace, code: string, message: string, checksLess: boolean): SchemaWarning {
  return { code, message, place, location: `${place.document}#${place.pointer}`, checksLess };
}

/** Hands warnings to `onWarning`, and under `strict` refuses those by which less is checked. */
export function announce(warnings: readonly SchemaWarning[], { onWarning, strict }: Settings): void {
  if (onWarning) for (const warning of warnings) onWarning(warning);
  const [first, ...more] = strict ? warnings.filter(({ checksLess }) => checksLess) : [];
  if (!first) return;
  const others = more.length > 0 ? `; and ${more.length} more` : '';
  throw new SchemaError('strict', `${first.message}${others}`, { place: first.place, warnings: [first, ...more] });
}

/** The same for a warning that must not go unseen: without an `onWarning` it is printed. */
export function tell(settings: Settings, warning: SchemaWarning, cure = ''): void {
  announce([warning], settings);
  if (settings.onWarning === undefined)
    console.warn(
      printable(`Polyschema: ${warning.message} (at ${warning.location}). ${cure}"onWarning" takes this message.`),
    );
}
