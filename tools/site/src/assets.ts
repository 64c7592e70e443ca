/** Writes what the manual needs before VitePress builds it. */
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { families, ROOT } from '@sf/tools-installs/workspace';
import { catalogue } from './catalogue';
import { pagesIn, readersProject, runPage } from './pages';
import { plots } from './plots';

function write(file: string, text: string): void {
  const path = join(ROOT, 'docs', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

const reexports = families().map((name) => `export * as ${name} from '@sf/${name}';\n`);
write('.vitepress/generated/families.js', reexports.join(''));
const complex = families().filter((name) => existsSync(join(ROOT, 'packages', name, 'dist/complex.js')));
write(
  '.vitepress/generated/complex.js',
  complex.map((name) => `export * as ${name} from '@sf/${name}/complex';\n`).join(''),
);
write('.vitepress/generated/catalogue.json', JSON.stringify(catalogue()));
for (const [name, svg] of await plots()) write(`public/plots/${name}`, svg);

const project = readersProject();
try {
  for (const page of pagesIn('docs/guides'))
    for (const [name, svg] of runPage(page, project)) write(`guides/${name}`, svg);
} finally {
  rmSync(project.folder, { recursive: true });
}
