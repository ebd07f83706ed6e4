import { blameKeyword } from '../exceptions';
import type { StepOf } from '../plan/plan';
import { formatTest } from '../runtime/extensions';

/** A format's test. One from the engine's options may throw, and is then named with its place; built-in ones never do. */
export function formatCheck({
  name,
  format,
  site: { node, keyword = name },
}: StepOf<'format'>): (data: never) => boolean {
  const test = formatTest(format);
  if (node.resource.active.options.formats?.[name] !== format) return test;
  return (data) => {
    try {
      return test(data);
    } catch (cause) {
      throw blameKeyword(`${keyword}: ${name}`, node.place(keyword), cause);
    }
  };
}
