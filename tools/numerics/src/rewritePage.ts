import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { writeWhole } from './writeWhole';

/** Replaces each part of a page that stands between `<!-- NAME -->` and `<!-- end -->`. The rest is written by hand. */
export async function rewritePage(path: string, parts: Readonly<Record<string, string>>): Promise<void> {
  const page = readFileSync(path, 'utf8').replace(/<!-- (\w+) -->[^]*?<!-- end -->/g, (_, name: string) => {
    if (!Object.hasOwn(parts, name)) throw new Error(`${path} asks for a part named ${name}, and there is none`);
    return `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`;
  });
  writeWhole(path, await format(page, { ...(await resolveConfig(path)), parser: 'markdown' }));
}
