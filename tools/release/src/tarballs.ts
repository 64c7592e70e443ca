/** `npm run tarballs`: writes every package's tarball into a folder, and prints their paths. */
import { copyFileSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pack } from '@sf/tools-installs/pack';
import { readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { Command } from 'commander';

const command = new Command('npm run tarballs --').argument('[folder]', 'where they go', 'tarballs').parse();
const folder = resolve(process.env.INIT_CWD ?? '.', command.processedArgs[0] as string);

const scratch = mkdtempSync(join(tmpdir(), 'sf-tarballs-'));
try {
  mkdirSync(folder, { recursive: true });
  for (const tarball of pack([...readWorkspace(ROOT).values()], scratch).values()) {
    const file = join(folder, basename(tarball));
    // A file has its name only once it is whole.
    try {
      copyFileSync(tarball, `${file}.part`);
      renameSync(`${file}.part`, file);
    } finally {
      rmSync(`${file}.part`, { force: true });
    }
    console.log(file);
  }
} catch (error) {
  console.error(`Cannot write the tarballs into ${folder}: ${(error as Error).message}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
