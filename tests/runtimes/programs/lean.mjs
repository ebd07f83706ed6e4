// It does not import the full engine, which could make up for something that the lean one lacks.
import { compile } from 'polyschema/draft7/lean';
import { codegen, commonFormats, errors } from 'polyschema/features';
import { BAD, coldAndHot, errorsOf, GOOD, ORDER, thrownBy } from './smoke.mjs';

export function run() {
  const bare = compile({ type: 'integer', minimum: 1 });
  const order = compile(ORDER, { use: [errors, commonFormats, codegen] });
  const refusal = thrownBy(() => compile({ format: 'email' }));
  return {
    ...coldAndHot(() => ({
      bare: [bare.is(1), bare.is(0)],
      verdicts: [order.is(GOOD), order.is(BAD)],
      errors: errorsOf(order.validate(BAD)),
    })),
    validate: typeof bare.validate,
    refusal: { name: refusal?.name, namesFeature: refusal?.message.includes('commonFormats') },
  };
}
