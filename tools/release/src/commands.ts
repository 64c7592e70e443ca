import { tmpdir } from 'node:os';
import { delimiter } from 'node:path';
import { execute, usersEnvironment } from '@sf/tools-installs/project';

/** A folder for the `PATH` with the commands of packages from the registry, such as `npm@12` and `node@24`. */
export function commandsOf(...specs: string[]): string {
  const command = ['npx', '--yes', ...specs.map((spec) => `--package=${spec}`), '--', 'node', '-p', 'process.env.PATH'];
  return execute(command, tmpdir(), usersEnvironment()).split(delimiter)[0];
}
