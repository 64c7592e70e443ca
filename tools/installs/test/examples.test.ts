import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withClaimsChecked } from '../src/claims';
import { Project } from '../src/project';
import { readExamples } from '../src/readme';
import { compilers, runExamples } from '../src/runExamples';
import { entriesOf, readWorkspace, ROOT, withDependencies } from '../src/workspace';

const project = new Project(mkdtempSync(join(tmpdir(), 'sf-installs-')));
symlinkSync(join(ROOT, 'node_modules'), join(project.folder, 'node_modules'), 'junction');
afterAll(() => rmSync(project.folder, { recursive: true }));

const block = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
const run = (...blocks) => runExamples(readExamples(blocks.join('')).examples, project, compilers(__filename));

test('true examples pass, and later ones see the files of earlier ones', () => {
  expect(() =>
    run(
      block('js', '// two.js\nconsole.log(2);'),
      block('console', '$ node two.js\n2\n$ echo no >&2; false\nno'),
      block('ts', "[1, -0, 'a']; // [1, -0, 'a']\nMath.PI; // 3.14…\nMath.E; // 3, roughly"),
      block('text', 'exit 1'),
    ),
  ).not.toThrow();
});

test.each([
  ['js', '1 + 1; // 3', 'line 1'],
  ['js', 'Math.PI; // 3.15…', '3.15'],
  ['js', '({ a: 0 }); // { a: -0 }', 'deep-equal'],
  ['ts', 'const x: string = 1;', 'TS2322'],
  ['sh', 'false\ntrue', 'exit status 1'],
  ['console', '$ echo a\nb', 'line 1'],
  ['python', 'pass', 'cannot be run'],
])('a false example fails: %s %j', (language, text, message) => {
  expect(() => run(block(language, text))).toThrow(message);
});

test.each(['f(); // √2', 'f(); // 1 ulp', 'f(); // throws', 'f();\n// 2'])('%j claims nothing', (code) => {
  expect(withClaimsChecked(code)).toBe(code);
});

test('finds what is to be installed', () => {
  const text =
    block('sh', 'npm install -D @sf/testkit vitest # both') + block('ts', "import {} from '@sf/gamma/batch';");
  const { examples, packages } = readExamples(text);
  expect([examples.length, packages]).toEqual([1, ['@sf/testkit', 'vitest', '@sf/gamma']]);
  const ours = withDependencies(packages, readWorkspace(ROOT));
  expect(ours.map(({ name }) => name)).toEqual(['@sf/testkit', '@sf/gamma', '@sf/core']);
  expect(entriesOf(ours[2])).toEqual(expect.arrayContaining(['@sf/core', '@sf/core/batch']));
});
