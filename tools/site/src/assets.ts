/** Writes what the manual needs before VitePress builds it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '@sf/tools-numerics/modules';
import { catalogue } from './catalogue';
import { plots } from './plots';

function write(file: string, text: string): void {
  const path = join(ROOT, 'docs', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

write('.vitepress/generated/catalogue.json', JSON.stringify(catalogue()));
for (const [name, svg] of await plots()) write(`public/plots/${name}`, svg);
