export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const documentOf = (openapi, schemas, rest = {}) => ({
  openapi,
  info: { title: 'Pets', version: '1' },
  components: { schemas },
  ...rest,
});

/** Where each error is, and its code. */
export const faults = ({ errors }) => errors.map(({ instanceLocation, code }) => `${instanceLocation} ${code}`.trim());
