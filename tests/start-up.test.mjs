import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { split } from '../scripts/start-up/split.mjs';
import { root } from '../scripts/workspace.mjs';

/** Runs both halves of a script that ends by setting `result`, and counts how often the second is loaded. */
function run(code, needed = []) {
  const { first, later } = split(code, new Set(needed), 'load()');
  const module = {};
  new Function('module', later)(module);
  const state = { loads: 0, later };
  function load() {
    state.loads++;
    return module.exports;
  }
  new Function('load', 'state', first)(load, state);
  return state;
}

test('a function or class is loaded by its first use, once', () => {
  const state = run(`var base = 2;
    function add(n) { return n + base; }
    var Box = class { constructor(n) { this.n = add(n); } };
    state.before = {} instanceof Box;
    state.use = () => [add(1), new Box(2).n, new Box(0) instanceof Box];`);
  expect(state).toMatchObject({ loads: 0, before: false });
  expect([state.use(), state.loads]).toEqual([[3, 4, true], 1]);
});

test.each([
  ['is needed', 'function kept() {} kept();', ['kept']],
  ['is used as a value', 'function kept() {} state.table = { kept };'],
  ['is a value in one that stays', 'function kept() {} function outer() { return [kept]; } state.outer = outer;'],
  ['is extended', 'var kept = class {}; state.Heir = class extends kept {};'],
  ['has static members', 'var kept = class { static one = 1; };'],
  ['changes a variable', 'var count = 0; function kept() { count++; }'],
  ['reads a variable that changes', 'var count = 0; function kept() { return count; } [count] = [1];'],
])('what %s stays', (_, code, needed) => {
  expect(run(code, needed).later).not.toContain('kept');
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])('as %s, the build loads its second half for the first error, and not for a verdict', (type, load) => {
  const code = `const { cache } = (${load}('node:module')).createRequire(process.cwd() + '/');
    const isLoaded = () => Object.keys(cache).some((file) => file.endsWith('.later.cjs'));
    const validator = (${load}('polyschema')).compile({ properties: { a: { type: 'string', format: 'email' } }, required: ['a'] });
    console.log(JSON.stringify([validator.is({ a: 'a@example.com' }), isLoaded(), validator.validate({}).errors[0].code, isLoaded()]));`;
  const printed = execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], { cwd: root });
  expect(JSON.parse(printed)).toEqual([true, false, 'missing-property', true]);
});
