import { readFileSync } from 'node:fs';
import { dialects } from 'polyschema';
import { expect, test } from 'vitest';

const page = readFileSync(new URL('../docs/keywords.md', import.meta.url), 'utf8');
const [header, , ...rows] = page
  .split('\n## ')[0]
  .match(/^\|.*/gm)
  .map((line) => line.split('|').map((cell) => cell.trim()));

test.each(dialects)('the manual lists the keywords of $name', ({ name, keywords }) => {
  const column = header.indexOf(name);
  const listed = rows.filter((cells) => cells[column]).flatMap((cells) => cells[1].match(/[$\w]+/g));
  expect(listed.sort()).toEqual([...keywords.keys()].sort());
});
