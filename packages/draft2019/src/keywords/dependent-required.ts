import { defineKeyword } from '@polyschema/core/lean';

const isNameList = (names: unknown) =>
  Array.isArray(names) && Array.from(names).every((name) => typeof name === 'string');

export const dependentRequired = defineKeyword({
  name: 'dependentRequired',
  valueType: 'object',
  checkValue(value) {
    const bad = Object.entries(value as object).find(([, names]) => names !== undefined && !isNameList(names));
    return bad && `must have an array of strings for ${JSON.stringify(bad[0])}`;
  },
  plan: (value: Record<string, string[] | undefined>) =>
    Object.entries(value).map(([when, names = []]) => ({ kind: 'required', when, names })),
});
