import { locate, parseDocuments } from '@polyschema/node';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isCollection, isNode, isPair, Parser, stringify } from 'yaml';
import { caseCount } from '../../../tests/quick.mjs';
import { composeInPieces } from '../src/read/yaml-pieces';

const DEPTH = 1000;
const indented = (line) => Array.from({ length: DEPTH }, (_, level) => `${' '.repeat(level)}${line}`).join('\n');

it.each([
  ['flow sequences', `${'['.repeat(DEPTH)}*x${']'.repeat(DEPTH)}`, '/0'],
  ['flow mappings', `${'{a: '.repeat(DEPTH)}*x${'}'.repeat(DEPTH)}`, '/a'],
  ['block sequences', `${'- '.repeat(DEPTH)}*x`, '/0'],
  ['block mappings', `${indented(' a:')} *x`, '/a'],
])('reads a thousand levels of %s, with their aliases and places', async (style, nested, step) => {
  const text = `first: &x 7\ndeep:${style.startsWith('flow') ? ' ' : '\n'}${nested}\nlast: 8\n`;
  const [document] = await parseDocuments(text, 'yaml');
  let value = document.value.deep;
  for (let level = 0; level < DEPTH; level++) value = value[step.slice(1)];
  expect([value, document.value.last]).toEqual([7, 8]);
  expect(locate(document, `/deep${step.repeat(DEPTH)}`).start).toBe(text.indexOf('*x'));
});

function shapeOf(node) {
  if (isPair(node)) return [shapeOf(node.key), shapeOf(node.value)];
  if (!isNode(node)) return node;
  const content = isCollection(node) ? node.items.map(shapeOf) : node.source;
  return [node.range.slice(0, 2), node.anchor, node.tag, content];
}

/** Of a broken document only that fact counts: the library words some errors differently at the root. */
function composed(text, pieceDepth) {
  return composeInPieces(new Parser().parse(text), text.length, pieceDepth).map(({ contents, errors, warnings }) =>
    errors.length > 0 ? 'broken' : [shapeOf(contents), warnings.map(({ code, pos }) => `${pos} ${code}`).sort()],
  );
}

it('composes in pieces what it composes whole, also from damaged text', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, null, 'two\nlines'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
    ),
  }));
  const head = fc.constantFrom('', '%TAG !e! tag:example.com,2000:\n%ODD\n---\n');
  const damage = fc.constantFrom(
    '',
    ' ',
    '\n',
    ' # c\n',
    '&x ',
    '!e!t ',
    '!!map ',
    '? ',
    ': ',
    '- ',
    '[',
    '}',
    '\n---\n',
  );
  const style = fc.constantFrom('block', 'flow');
  const property = fc.property(head, value, style, fc.nat(), damage, (head, value, collectionStyle, place, damage) => {
    const whole = stringify(value, { collectionStyle });
    const at = place % whole.length;
    const text = head + whole.slice(0, at) + damage + whole.slice(at);
    expect(composed(text, 1)).toEqual(composed(text, Infinity));
  });
  fc.assert(property, { seed: 5, numRuns: caseCount(2000) });
});
