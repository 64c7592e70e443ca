import { execute } from '@sf/tools-installs/project';

/** Runs git in a folder, and gives what it prints. */
export const git = (folder: string, ...args: string[]): string =>
  execute(['git', ...args], folder, process.env).trimEnd();
