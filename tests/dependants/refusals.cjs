// What only Ajv can do loads, and throws a clear error when it is used.
const assert = require('node:assert/strict');
const Ajv = require('ajv');
const AjvJTD = require('ajv/dist/jtd');
const standaloneCode = require('ajv/dist/standalone');
const { _, CodeGen } = require('ajv/dist/compile/codegen');

const ajv = new Ajv({ code: { source: true } });
ajv.addKeyword({ keyword: 'even', code: (context) => context.fail(_`${context.data} % 2`) });
assert.throws(() => ajv.compile({ even: true }), /"even" at "#", which is defined by "code", is not supported/);
assert.throws(() => new AjvJTD(), /JSON Type Definition is not supported/);
assert.throws(() => standaloneCode(ajv, ajv.compile({})), /standalone code is not supported/);
assert.throws(() => new CodeGen(), /code generation \(CodeGen\) is not supported/);
