import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '@sf/tools-installs/workspace';
import { git } from './git';

/** Commits all that is in a scratch repository. */
export function commit(folder: string, message: string): void {
  const settings = ['user.name=sf', 'user.email=sf@example.invalid', 'commit.gpgsign=false'];
  git(folder, 'add', '--all');
  git(folder, ...settings.flatMap((setting) => ['-c', setting]), 'commit', '--allow-empty', `--message=${message}`);
}

/** A new repository with one commit: the files of this checkout that git does not ignore, as they stand. */
export function copyCheckout(folder: string): void {
  const files = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  git(folder, 'init', '--initial-branch=main');
  commit(folder, 'Copy');
}
