/** A user's project, outside the repository. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import spawn from 'cross-spawn';

/** An install from git builds every package, which takes minutes. */
const TIME_LIMIT_MS = 1_800_000;

/** What npm and pnpm tell the scripts they run, less the settings for reaching a registry. */
const FROM_OUR_SCRIPTS = /^(?:NODE_PATH$|INIT_CWD$|npm_(?!config_(?:registry|.*proxy|cache|cafile|userconfig)$))/;

/** The environment of a user's shell, from which nothing in this repository can be found. */
export function usersEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !FROM_OUR_SCRIPTS.test(name));
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.endsWith('.bin'));
  // npm's warnings and notices depend on the machine, and would get into transcripts.
  const quiet = { NO_COLOR: '1', npm_config_loglevel: 'error', npm_config_update_notifier: 'false' };
  return { ...Object.fromEntries(kept), PATH: folders.join(delimiter), ...quiet };
}

/** Runs a program, and returns its standard output. Throws, with all its output, if it fails. */
export function execute([command, ...args]: string[], cwd: string, env: NodeJS.ProcessEnv): string {
  const { status, stdout, stderr, error } = spawn.sync(command, args, { cwd, env, timeout: TIME_LIMIT_MS });
  if (status === 0) return String(stdout);
  throw new Error(`${[command, ...args].join(' ')}: ${error?.message ?? `exit status ${status}`}\n${stdout}${stderr}`);
}

export class Project {
  /** @param environment Variables for its programs, besides a user's. */
  constructor(
    readonly folder: string,
    private readonly environment: NodeJS.ProcessEnv = {},
  ) {
    this.write('package.json', '{ "type": "module" }');
  }

  write(name: string, text: string): void {
    const file = join(this.folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  /** Runs a program in the project, and returns its standard output. Throws if it fails. */
  run(...command: string[]): string {
    return execute(command, this.folder, { ...usersEnvironment(), ...this.environment });
  }

  /**
   * @param tarballs Paths by package name.
   * @param others Version ranges by package name, from the registry.
   */
  install(tarballs: Record<string, string>, others: Record<string, string>): void {
    const packed = Object.fromEntries(Object.entries(tarballs).map(([name, path]) => [name, `file:${path}`]));
    const manifest = { private: true, type: 'module', dependencies: { ...others, ...packed } };
    this.write('package.json', JSON.stringify(manifest, null, 2));
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  }
}
