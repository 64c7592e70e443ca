/** A copy of the checkout that releases to the rehearsal's registry. */
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { execute, usersEnvironment } from '@sf/tools-installs/project';
import { readWorkspace, ROOT } from '@sf/tools-installs/workspace';
import { commandsOf } from '../commands';
import { commit, copyCheckout } from '../copy';
import { git } from '../git';
import { applyChangesets } from '../publishing/versions';
import type { Registry, Version } from './registry';

export class Repository {
  readonly names = [...readWorkspace(ROOT).keys()];
  /** As in the release workflow. */
  private readonly commands = commandsOf('npm@11', 'node@24');

  constructor(
    readonly folder: string,
    private readonly registry: Registry,
  ) {
    copyCheckout(folder);
    const filters = ['--filter={.}', '--filter={./packages/*}...', '--filter={./tools/release}...'];
    execute(['pnpm', 'install', '--frozen-lockfile', '--prefer-offline', ...filters], folder, process.env);
    for (const one of readWorkspace(ROOT).values()) {
      assert.ok(!('publishConfig' in one), `the publishConfig of ${one.name} could send it to another registry`);
      // The build does not depend on the versions, so the copy need not repeat it.
      cpSync(join(one.folder, 'dist'), join(folder, 'packages', basename(one.folder), 'dist'), { recursive: true });
    }
  }

  /** Does what the version pull request does, with a changeset of these bumps. */
  async version(bumps: Record<string, string>): Promise<void> {
    const lines = Object.entries(bumps).map(([name, bump]) => `'${name}': ${bump}\n`);
    writeFileSync(join(this.folder, '.changeset/rehearsal.md'), `---\n${lines.join('')}---\n\nA rehearsal.\n`);
    // Most of the script's time goes into starting TypeScript, so only the first release runs it as a command.
    if (this.tags().size === 0) this.runScript('version');
    else await applyChangesets(this.folder);
    commit(this.folder, 'Version the packages');
  }

  /** Gives the packages that the registry gained a version of, and the script's complaint if it failed. */
  async publish(as: NodeJS.ProcessEnv): Promise<{ gained: string[]; failure?: string }> {
    assert.equal(as['npm_config_@sf:registry'], this.registry.url);
    const before = await this.published();
    let failure: string | undefined;
    try {
      this.runScript('publish', as);
    } catch (error) {
      failure = (error as Error).message;
    }
    const after = await this.published();
    for (const [spec, { dist }] of before) assert.deepEqual(after.get(spec)?.dist, dist, `${spec} was overwritten`);
    const gained = [...after.keys()].filter((spec) => !before.has(spec)).map((spec) => spec.replace(/(?!^)@.*/, ''));
    return failure === undefined ? { gained } : { gained, failure };
  }

  /** All that the registry holds, by `NAME@VERSION`. */
  async published(): Promise<Map<string, Version>> {
    const all = new Map<string, Version>();
    for (const name of this.names) {
      for (const [version, manifest] of Object.entries(await this.registry.versions(name)))
        all.set(`${name}@${version}`, manifest);
    }
    return all;
  }

  /** The commit of each tag. */
  tags(): Map<string, string> {
    const lines = git(this.folder, 'tag', '--format=%(refname:strip=2) %(objectname)').split('\n');
    return new Map(lines.filter(Boolean).map((line) => line.split(' ') as [string, string]));
  }

  /** Runs Node in a folder of the copy. */
  node(folder: string, args: string[], variables: NodeJS.ProcessEnv = {}): void {
    const PATH = [this.commands, join(this.folder, 'node_modules/.bin'), process.env.PATH].join(delimiter);
    // The same few programs start again and again.
    const NODE_COMPILE_CACHE = join(this.folder, 'node_modules/.cache/node');
    const environment = { ...usersEnvironment(), ...variables, PATH, NODE_COMPILE_CACHE };
    execute([join(this.commands, 'node'), ...args], join(this.folder, folder), environment);
  }

  /** Not through the launcher, which would build every package again, where the rehearsal chooses what is built. */
  private runScript(name: string, variables?: NodeJS.ProcessEnv): void {
    this.node('.', ['--import=tsx', `tools/release/src/${name}.ts`], variables);
  }
}
