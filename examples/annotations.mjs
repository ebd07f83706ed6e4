// What a form needs to know of each field, read off the schema for the data at hand.
import { compile } from 'polyschema';

const order = compile({
  definitions: { key: { title: 'Key', readOnly: true, examples: [1, 2] } },
  properties: {
    id: { title: 'Id', examples: [3], allOf: [{ $ref: '#/definitions/key' }] },
    note: { type: 'string', 'x-widget': 'textarea' },
    quantity: { type: 'integer' },
  },
});

const { annotations } = order.annotate({ id: 7, note: 'Ring twice' });
console.log(annotations.at('/id')); // => { title: ['Id', 'Key'], examples: [3, 1, 2], readOnly: true }
console.log(annotations.where('readOnly')); // => ['/id']

// While one field is still wrong, the others keep theirs.
const draft = order.annotate({ note: 'Ring twice', quantity: 'many' }, { partial: true });
console.log(draft.valid, draft.annotations.at('/note')); // => false { 'x-widget': ['textarea'] }
