/** The code in the root README and in the manual runs on the built packages. `npm run installs` covers the packages' READMEs. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Project } from '../src/project';
import { readExamples } from '../src/readme';
import { compilers, runExamples } from '../src/runExamples';
import { readWorkspace, ROOT } from '../src/workspace';

const project = new Project(mkdtempSync(join(tmpdir(), 'sf-manual-')));
project.write('node_modules/@sf/.keep', '');
for (const { name, folder } of readWorkspace(ROOT).values())
  symlinkSync(folder, join(project.folder, 'node_modules', name), 'junction');
symlinkSync(join(ROOT, 'node_modules/@types'), join(project.folder, 'node_modules/@types'), 'junction');
afterAll(() => rmSync(project.folder, { recursive: true }));

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder)).flatMap((name) => (name.endsWith('.md') ? [join(folder, name)] : []));
const pages = ['.', 'docs', 'docs/families']
  .flatMap(pagesIn)
  .map((page) => [page, readFileSync(join(ROOT, page), 'utf8')]);

test.each(pages.filter(([, text]) => /^```[jt]s$/m.test(text)))('the examples of %s are true', (_, text) => {
  const programs = readExamples(text).examples.filter(({ kind }) => kind !== 'commands');
  expect(() => runExamples(programs, project, compilers(__filename))).not.toThrow();
});

test('every npm script that a page names exists', () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const named = pages.flatMap(([, text]) => [...text.matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name));
  expect(named.filter((name) => !scripts[name])).toEqual([]);
});
