/** The code in the root README and in the manual runs on the built packages. `npm run installs` covers the packages' READMEs. */
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { withClaimsChecked } from '@sf/tools-installs/claims';
import { ROOT } from '@sf/tools-installs/workspace';
import { manualPages, programOf, readersProject, readFile, runPage } from '../src/pages';

const project = readersProject();
afterAll(() => rmSync(project.folder, { recursive: true }));

const pages = ['README.md', ...manualPages()];
const withCode = pages.filter((page) => /^```[jt]s$/m.test(readFile(page)));

test.each(withCode)('the code of %s is true, and draws its pictures', (page) => {
  const lines = withClaimsChecked(programOf(readFile(page))).split('\n');
  const unchecked = lines.filter((line) => /; *\/\//.test(line) && !line.includes('claimed.'));
  expect(unchecked).toEqual([]);
  for (const [name, svg] of runPage(page, project)) {
    expect(readFile(page)).toContain(`](./${name})`);
    if (readFile(`docs/guides/${name}`) !== svg) throw new Error(`${name} is out of date; run npm run docs`);
  }
});

test('every picture of a guide is written by its code', () => {
  const code = withCode.map((page) => programOf(readFile(page))).join('\n');
  const pictures = readdirSync(join(ROOT, 'docs/guides')).filter((name) => !name.endsWith('.md'));
  expect(pictures.filter((name) => !code.includes(`writeFileSync('${name}'`))).toEqual([]);
});

test('the code passes tsc --strict', () => {
  const files = withCode.map((page) => `${page.replaceAll('/', '-')}.ts`);
  withCode.forEach((page, i) => project.write(files[i], programOf(readFile(page))));
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --lib es2022';
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  const tsc = require.resolve('typescript/bin/tsc');
  expect(project.run(process.execPath, tsc, ...flags.split(' '), ...types, ...files)).toBe('');
});

test('the front page leads to every guide', () => {
  const guides = pages.filter((page) => page.startsWith('docs/guides/'));
  expect(guides.filter((page) => !readFile('docs/index.md').includes(page.replace('docs', '.')))).toEqual([]);
});

test('every npm script that a page names exists', () => {
  const { scripts } = JSON.parse(readFile('package.json'));
  const named = pages.flatMap((page) => [...readFile(page).matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name));
  expect(named.filter((name) => !scripts[name])).toEqual([]);
});
