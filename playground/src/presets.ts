import type { Source, State } from './state';

export interface Preset {
  readonly name: string;
  /** What to look at, and what to try. Backticks mark code. */
  readonly lesson: string;
  readonly state: State;
}

const json = (text: string): Source => ({ text: text.trim(), syntax: 'json' });
const yaml = (text: string): Source => ({ text: text.trim(), syntax: 'yaml' });

const USUAL = { draft: 'draft7', assertFormats: false, customKeywords: false, tab: 'errors' } as const;

const product: Preset = {
  name: 'Product',
  lesson: 'Edit either side: errors are marked as you type. Nothing leaves your browser.',
  state: {
    ...USUAL,
    schema: json(`
{
  "title": "Product",
  "type": "object",
  "required": ["id", "name", "price"],
  "properties": {
    "id": { "type": "integer", "readOnly": true },
    "name": { "title": "Name", "type": "string" },
    "price": { "type": "number", "minimum": 0 },
    "status": { "enum": ["draft", "active", "retired"] },
    "maker": {
      "title": "Maker",
      "properties": { "email": { "format": "email" } }
    }
  }
}
`),
    data: json(`
{
  "id": 1042,
  "name": "Desk lamp",
  "price": -24.5,
  "status": "activ",
  "maker": { "email": "sales at example.com" }
}
`),
  },
};

const exclusiveMaximum: Preset = {
  name: 'exclusiveMaximum',
  lesson: 'Drafts 3 and 4 take a boolean beside `maximum`; later drafts take a number. Change `true` to `100`.',
  state: {
    ...USUAL,
    draft: 'draft4',
    tab: 'drafts',
    schema: json(`
{
  "type": "object",
  "properties": {
    "percent": {
      "type": "number",
      "maximum": 100,
      "exclusiveMaximum": true
    }
  }
}
`),
    data: json('{\n  "percent": 100\n}'),
  },
};

const conditional: Preset = {
  name: 'if / then / else',
  lesson: 'Conditionals came with draft 7, and earlier drafts ignore them. Change the country to `CA`.',
  state: {
    ...USUAL,
    tab: 'drafts',
    schema: yaml(`
type: object
required: [country, postalCode]
if:
  properties:
    country: { const: US }
then:
  properties:
    postalCode: { title: ZIP code, pattern: "^[0-9]{5}$" }
else:
  properties:
    postalCode: { title: Postal code, pattern: "^[A-Z0-9 ]+$" }
`),
    data: yaml('country: US\npostalCode: K1A 0B1'),
  },
};

const annotations: Preset = {
  name: 'Merged annotations',
  lesson:
    'Two subschemas describe `/id`: their titles are listed, their examples joined, and one `readOnly` is enough.',
  state: {
    ...USUAL,
    draft: 'draft2020',
    tab: 'annotations',
    schema: json(`
{
  "properties": {
    "id": {
      "title": "Account number",
      "readOnly": false,
      "examples": [1, 2],
      "$ref": "#/$defs/key"
    },
    "fax": { "deprecated": true }
  },
  "$defs": {
    "key": { "title": "Key", "readOnly": true, "examples": [3] }
  }
}
`),
    data: json('{\n  "id": 7,\n  "fax": "555-0100"\n}'),
  },
};

const customKeyword: Preset = {
  name: 'Custom keyword',
  lesson: '`divisibleBy`, `range` and `unit` belong to no draft. Their whole source is below.',
  state: {
    ...USUAL,
    customKeywords: true,
    tab: 'keywords',
    schema: json(`
{
  "type": "object",
  "properties": {
    "eggs": { "type": "integer", "divisibleBy": 6 },
    "storeAt": { "type": "number", "range": [2, 8], "unit": "°C" }
  }
}
`),
    data: json('{\n  "eggs": 20,\n  "storeAt": 4\n}'),
  },
};

export const presets = [product, exclusiveMaximum, conditional, annotations, customKeyword] as const;
