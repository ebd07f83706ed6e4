import { existsSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A folder of the public test data (`official-suite`, `speed` or `schemastore`) under `POLYSCHEMA_DATA`.
 * Without it this says so and returns undefined, for `describe.skipIf`.
 */
export function dataFolder(name) {
  const folder = process.env.POLYSCHEMA_DATA && join(process.env.POLYSCHEMA_DATA, name);
  if (folder && existsSync(folder)) return folder;
  console.warn(`Skipping the tests that need "${name}": set POLYSCHEMA_DATA to the folder that holds it.`);
  return undefined;
}
