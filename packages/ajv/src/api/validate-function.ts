import type { Node } from '../compile/node';
import { ValidationError } from '../exceptions';
import type { Unit } from '../schemas/unit';
import type { AnyValidateFunction, DataValidationCxt, Loose } from '../types';
import type { Place, Run } from '../walk/run';

function begin(value: unknown, context: unknown, around: Partial<DataValidationCxt> | undefined): [Place, Run] {
  // `list.filter(validate)` passes an index here, which has none of these.
  const { parentData, parentDataProperty, rootData = value, instancePath = '', dynamicAnchors } = around ?? {};
  return [
    { value, parent: parentData, key: parentDataProperty, up: undefined, propertyName: undefined, refusals: 1 },
    {
      errors: [],
      start: 0,
      isHalted: false,
      rootData,
      rootPath: instancePath,
      context,
      dynamicAnchors: dynamicAnchors ?? Object.create(null),
    },
  ];
}

/** The engine answers for data that is valid and needs no change. All other data is walked in Ajv's order. */
export function validateFunctionOf(unit: Unit, node: Node): AnyValidateFunction {
  function synchronous(this: unknown, data: unknown, around?: Partial<DataValidationCxt>): boolean {
    if (node.isSettled(data)) {
      validate.errors = null;
      return true;
    }
    const [place, run] = begin(data, this, around);
    node.walk(place, run);
    validate.errors = run.errors.length > 0 ? run.errors : null;
    return run.errors.length === 0;
  }

  async function asynchronous(this: unknown, data: unknown, around?: Partial<DataValidationCxt>): Promise<unknown> {
    if (node.isSettled(data)) return data;
    const [place, run] = begin(data, this, around);
    await node.walk(place, run);
    if (run.errors.length > 0) throw new ValidationError(run.errors);
    return place.value;
  }

  const validate: Loose = unit.$async ? Object.assign(asynchronous, { $async: true }) : synchronous;
  return Object.assign(validate, { errors: null, schema: unit.schema, schemaEnv: unit });
}
