import forms from '@jsonforms/core';
import { forEachOrder, order } from '../common.mjs';

const { Actions, coreReducer, createAjv, errorAt, isVisible } = forms;
const schema = order();
const rule = {
  effect: 'SHOW',
  condition: { scope: '#/properties/state', schema: { const: 'paid' }, failWhenUndefined: true },
};
await forEachOrder((data) => {
  const state = coreReducer(undefined, Actions.init(data, schema));
  return [
    state.errors,
    ['id', 'note', 'payment'].map((name) =>
      errorAt(name, schema.properties[name])(state).map(({ message }) => message),
    ),
    isVisible({ type: 'Control', scope: '#/properties/payment', rule }, data, undefined, createAjv()),
  ];
});
