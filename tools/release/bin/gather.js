/** Makes one package of all the built ones. Each keeps its layout, which its source maps and commands rely on. */
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';

const SIBLING = /(?<=(?:from|import\(?|require\()\s*["'])@sf\/(\w+)([\w/]*)/g;

/** Copies what each package of `from` would publish to `to/NAME`, where it imports its siblings by relative paths. */
export function gather(from, to) {
  const manifestFile = (name) => join(from, name, 'package.json');
  const names = readdirSync(from).filter((name) => existsSync(manifestFile(name)));
  const manifests = new Map(names.map((name) => [name, JSON.parse(readFileSync(manifestFile(name), 'utf8'))]));

  rmSync(to, { recursive: true, force: true });
  for (const [name, { files, version, type, sideEffects }] of manifests) {
    for (const path of files) cpSync(join(from, name, path), join(to, name, path), { recursive: true });
    writeFileSync(join(to, name, 'package.json'), `${JSON.stringify({ version, type, sideEffects }, null, 2)}\n`);

    const built = join(to, name, 'dist');
    for (const file of readdirSync(built).filter((file) => /\.c?[jt]s$/.test(file))) {
      const condition = /\.c[jt]s$/.test(file) ? 'require' : 'import';
      const pathOf = (_, sibling, entry) =>
        posix.join('../..', sibling, manifests.get(sibling).exports[`.${entry}`][condition].default);
      writeFileSync(join(built, file), readFileSync(join(built, file), 'utf8').replace(SIBLING, pathOf));
    }
  }
}
