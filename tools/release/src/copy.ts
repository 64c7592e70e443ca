import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@sf/tools-installs/workspace';

export function git(folder: string, ...args: string[]): string {
  const settings = ['user.name=sf', 'user.email=sf@example.invalid', 'commit.gpgsign=false', 'tag.gpgsign=false'];
  return execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

/** A new repository with one commit: the files of this checkout that git does not ignore, as they stand. */
export function copyCheckout(folder: string): void {
  const files = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  git(folder, 'init', '--quiet', '--initial-branch=main');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message=Copy');
}
