import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { regex, translatePattern } from '@polyschema/formats';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../../../../tests/data.mjs';
import { caseCount } from '../../../../tests/quick.mjs';

const r = String.raw;

function compile(pattern) {
  const { source, flags } = translatePattern(pattern);
  return new RegExp(source, flags);
}

function expectMeaning(pattern, matching, others) {
  const compiled = compile(pattern);
  expect([...matching, ...others].filter((text) => compiled.test(text))).toEqual(matching);
}

test.each([
  [r`\Acat\z`, ['cat'], ['Acatz', 'cats', 'cat\n']],
  [r`\Gcat\Z`, ['cat'], ['catZ', 'a cat', 'cat\n']],
  [r`^a\Kb$`, ['ab'], ['aKb']],
  ['[[:<:]]a[[:>:]]', ['b a c'], ['ba', 'ac']],
  ['^[[:alpha:]]+$', ['aZ'], ['a]', 'é', '1']],
  ['^[^[:digit:][:space:]-]$', ['a'], ['1', ' ', '-']],
  ['^[[:^alpha:]a]$', ['1', 'a', '😀'], ['b']],
  ['^[[:punct:]]+$', ['!/:@[`{~\\'], ['a', '0', ' ']],
  ['^a{,2}$', ['', 'aa'], ['aaa', 'a{,2}']],
  [r`^\p{Alnum}\P{Digit}$`, ['1a'], ['11', 'éa', 'p{Alnum}']],
  [r`^[\p{L}\s-']+$`, ["Zoë d'Arc-Ō"], ['p{', '!']],
  [r`^\pL\PL\p{^N}$`, ['é1a'], ['é11', 'éaa']],
  [r`^\p{Greek}\p{IsLatin}\p{script=han}\p{InCyrillic}$`, ['αé字я'], ['aé字я']],
  [r`^\p{IsAlphabetic}\p{IsLu}\p{L&}\p{javaDigit}\p{IsBasicLatin}$`, ['字Éa٣~'], ['字éa٣~', '字Éa٣é']],
  ['(?i)^straße$', ['STRAßE'], ['strasse']],
  [r`(?i)^\P{Lu}$`, ['1'], ['A']],
  ['^a(?i)b|c', ['aB', 'C'], ['AB']],
  ['^((?i)a)b$', ['Ab'], ['AB']],
  ['(?i)^a(?-i)b$', ['Ab'], ['AB']],
  [r`\A(?i:[a-cé]+[^x])D`, ['aBÉyD'], ['aXD', 'ayd']],
  [r`\A(?i:𐐨)x`, ['𐐀x'], ['𐐀X']],
  ['(?s)^a.b(?-s).$', ['a\nbc'], ['a\nb\n']],
  ['(?m)^a$', ['b\na\nc'], ['ba', 'ab']],
  ['(?x) ^ a + \\  [ #] # a comment (\n b $', ['aa #b', 'a  b'], ['a b']],
  [r`(?a)^\s\S$`, [' \u00a0'], ['\u00a0a']],
  [r`(?n)^(a)(?<b>b)\1$`, ['abb'], ['aba']],
  ['(?i)a(?^)b', ['Ab'], ['AB']],
  ['^(?P<q>[ab])(?P=q)$', ['aa'], ['ab']],
  [r`^(?'q'[ab])\k'q'\k{q}\g{q}\g1\g{-1}\k<1>$`, ['aaaaaaa'], ['aaaaaab']],
  [r`(?i)^(a)\1$`, ['aA'], ['ab']],
  [r`^\Qa.*\E+[\Q]^\E]\Q(`, ['a.**]('], ['ab](']],
  ['^a(?#one or more)+$', ['aa'], ['']],
  [r`^"(?:[^"\\]++|\\.)*+"$`, ['""', r`"a\"b"`], ['"a"b"']],
  ['^a++a', [], ['aaa']],
  ['^(?:ab)?+ab$', ['abab'], ['ab']],
  ['^a{1,2}+a$', ['aaa'], ['aa']],
  ['^(?>a|ab)c$', ['ac'], ['abc']],
  [r`^(?>a+)(b)\1$`, ['aabb'], ['aabaa']],
  ['^[a-z&&[^aeiou]]+$', ['xyz'], ['a', '&', 'x]']],
  ['^[[a-c][x-z]&&[b-y]&&[^c]]$', ['b', 'x'], ['a', 'c', 'm']],
  ['^[^a-z&&[aeiou]]$', ['b', '1'], ['a']],
  ['^[a-z-[aeiou]]+$', ['xyz'], ['a', '-', 'x]']],
  ['^[a-z-[d-w-[m-o]]]$', ['a', 'm'], ['d']],
  ['^[^a-z-[0-9]]$', ['A'], ['a', '1']],
  [r`^\[[^]]*]$`, ['[ab]'], ['[a]b]']],
  ['^[]a]+$', [']a'], ['b']],
  [r`^\h\H[\h,]\V\N$`, ['\ta,bc'], ['\na,bc', ' a,\nc', 'hHhVN']],
  [r`^a\Rb$`, ['a\r\nb', 'a\nb'], ['aRb']],
  [r`^\R{2}$`, ['\n\n'], ['\r\n']],
  [r`^\a\e\x{1F600}\U0001F600\o{101}\N{U+42}$`, ['\x07\x1b😀😀AB'], ['ae']],
  ['(*UTF8)^a(*FAIL)|b', ['b'], ['a']],
])('%s is translated', (pattern, matching, others) => {
  expectMeaning(pattern, matching, others);
  expect(translatePattern(pattern).translated).not.toEqual([]);
  expect(translatePattern(pattern).flags).toContain('u');
});

test.each([
  [r`^\_\-\ \#\😀.$`, ['_- #😀😀'], ['_- #😀']],
  [r`^\p{L}\-$`, ['é-'], ['p{L}-']],
  [r`^[\w-.]+$`, ['a-.'], [',']],
  [r`^[\s-a-z]$`, ['-', 'z'], ['b']],
  ['^{a}]{,$', ['{a}]{,'], ['a']],
  ['{,2}', ['{,2}'], ['']],
  [r`^\[[^[\]]+]$`, ['[a]'], ['[[]']],
  [r`^\[[!-[\]-~]+]$`, ['[a]'], ['[\\]']],
  ['^[[{].*]$', ['{a]'], ['a]']],
  ['^[^]*]$', ['a\n]'], ['a']],
  [r`^[a&&b]\_$`, ['&_'], ['c_']],
  [r`^\101\0\8\T$`, ['A\x008T'], ['']],
  [r`^(a)\1\2$`, ['aa\x02'], ['aa']],
  [r`^\k<a>(?<a>b)\k<a>\_$`, ['bb_'], ['b_']],
  ['^(?=a)*b', ['b'], ['a']],
  [r`^[\w-.\u00a0-\uffff]+$`, ['a😀'], [' ']],
  [r`^{\ud83d[\ude00-\ude4f]}$`, ['{😀}'], ['{a}']],
])('%s keeps its meaning, and is not remarked on', (pattern, matching, others) => {
  expectMeaning(pattern, matching, others);
  expect(translatePattern(pattern).translated).toEqual([]);
});

test.each([
  [r`\((?R)\)`, 'the recursion (?R)'],
  ['(a)(?1)', 'the recursion (?1)'],
  ['(?<a>a)(?&a)', 'the recursion (?&a)'],
  [r`(a)\g<1>`, r`the recursion \g<1>`],
  ['(a)?(?(1)b|c)', 'the conditional (?(1)'],
  ['(?|(a)|(b))', 'the branch reset'],
  ['(?<a>x)(?<-a>y)', 'the balancing group'],
  ['(?<2>x)', 'the numbered group'],
  ['a(*SKIP)b', 'the verb (*SKIP)'],
  ['(?C1)', 'the callout'],
  [r`\X`, r`\X`],
  [r`\N{DIGIT ONE}`, r`the named character \N{DIGIT ONE}`],
  [r`\b{g}`, r`the boundary \b{g}`],
  [r`\p{InTibetan}`, r`the property \p{InTibetan}`],
  [r`\p{Nonsense}`, r`the property \p{Nonsense}`],
  [r`\p{IsKatakana}`, r`\p{Script=Katakana}`],
  ['[[:letter:]]', 'the POSIX class [:letter:]'],
  ['[[=a=]]', 'the POSIX collating element'],
  ['[a-d[m-p]]', 'the class within a class in [a-d[m-p]]'],
  ['(?i)[a-z&&b]', '"&&" in a class'],
  [r`[\p{L}\s-0-9]`, 'a range that follows a class'],
  [r`\A\0101`, r`the octal escape \0101`],
  [r`\A\1`, r`\1 without such a group`],
  ['(?U)a', 'the flag (?U)'],
  [r`(?u)\w`, r`\w under the flag (?u)`],
  [r`\i\c*`, r`the escape \i`],
  [r`\xA`, r`the escape \xA`],
  [r`[\R]`, r`the escape \R`],
  [r`\x{110000}`, 'beyond Unicode'],
  ['(?:|a)*+b', 'a group that may be empty'],
  ['(?>(?:a*?)+)b', 'a group that may be empty'],
  ['(?<=a++)b', 'the possessive quantifier ++ in a look-behind'],
  [r`\A(a)(?i:\1)`, 'only a part ignores case'],
  ['(?P<a>x)(?P=b)', '(?P=b) has no group'],
  ['(?P<a>x)|(?P<a>y)(?P=a)', 'its own name'],
  ['(a', 'Unterminated group'],
  ['a)', "Unmatched ')'"],
  ['[a', 'Unterminated character class'],
  ['[z-a]', 'Range out of order'],
  ['*a', 'Nothing to repeat'],
  ['a\\', 'at end of pattern'],
])('%s is refused', (pattern, message) => {
  expect(() => translatePattern(pattern)).toThrow(message);
});

test('each construct is named once, and the format stays strict', () => {
  const pattern = r`(?i)\A[[:alpha:]]-[[:alpha:]]`;
  expect(translatePattern(pattern)).toMatchObject({
    flags: 'iu',
    translated: ['the inline flags (?i)', r`the anchor \A`, 'the POSIX class [:alpha:]'],
  });
  expect(regex(pattern)).toBe(false);
});

test('long patterns end without a stack overflow', () => {
  for (const part of ['(', '[', '[a&&[', '[[a]', '[a-[', '(?i:', r`\Q`, '[[:', r`\k<`, '{,', '[]', r`\_`, '(?#']) {
    try {
      translatePattern(r`\A${part.repeat(5000)}`);
    } catch (error) {
      expect(error, part).toBeInstanceOf(SyntaxError);
    }
  }
});

test('what is not remarked on means what it does to the platform', () => {
  const parts = r`a b 1 - - ^ $ . * + ? | ( ) (?: (?= (?<! (?<n> [ [ [^ ] ] { } {2} , & \d \w \b \- \] \1 \2 \0 \k<n> \x61 \ca`;
  const patterns = fc.string({ unit: fc.constantFrom(...parts.split(' ')), maxLength: 8 });
  const texts = fc.array(fc.string({ unit: fc.constantFrom(...'ab1-[]{},&\x01'), maxLength: 3 }), {
    minLength: 20,
    maxLength: 20,
  });
  let compared = 0;
  const property = fc.property(patterns, texts, (pattern, samples) => {
    let platform = /^/;
    try {
      platform = new RegExp(pattern);
      if (translatePattern(pattern).translated.length > 0) return;
    } catch (error) {
      if (platform.source === '^') return;
      expect(error.message).toMatch(/no single meaning|has no group/);
      return;
    }
    compared++;
    expectMeaning(
      pattern,
      samples.filter((text) => platform.test(text)),
      samples.filter((text) => !platform.test(text)),
    );
  });
  const numRuns = caseCount(2000);
  fc.assert(property, { seed: 262, numRuns });
  expect(compared).toBeGreaterThan(numRuns / 20);
});

describe.each(['schemastore', 'speed', 'official-suite'])('%s', (name) => {
  const folder = dataFolder(name);
  test.skipIf(!folder)('every pattern comes back unchanged', () => {
    const patterns = new Set();
    const files = readdirSync(folder, { recursive: true }).filter((file) =>
      /^(schemas|tests)\b.*\.json$|schema\.json$/.test(file),
    );
    for (const file of files) {
      JSON.parse(readFileSync(join(folder, file), 'utf8'), (key, value) => {
        if (key === 'pattern' && typeof value === 'string') patterns.add(value);
        if (key === 'patternProperties') for (const pattern of Object.keys(value ?? {})) patterns.add(pattern);
        return value;
      });
    }
    expect(patterns.size).toBeGreaterThan(10);
    for (const source of patterns) expect(translatePattern(source)).toEqual({ source, flags: 'u', translated: [] });
  });
});
