/** Starts the registry of `server.ts`, in a process of its own. */
import { fork } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a published version's manifest says of it. */
export interface Version {
  gitHead?: string;
  repository?: { url: string; directory: string };
  dist: { shasum: string };
}

export interface Registry {
  readonly url: string;
  /** Variables that point npm at this registry, and at no other. They let it read. */
  readonly asReader: NodeJS.ProcessEnv;
  /** The same with a token, in the way that `actions/setup-node` passes one. */
  readonly withToken: NodeJS.ProcessEnv;
  /** The same as in the release workflow: no token, but an identity to exchange for one. */
  readonly asWorkflow: NodeJS.ProcessEnv;
  /** Makes the workflow a trusted publisher of these packages, and of no others. */
  trust(names: string[]): void;
  versions(name: string): Promise<Record<string, Version>>;
  stop(): void;
}

const IDENTITY = 'release-workflow';

/** npm reads its variables in either case, so both must be overridden. */
function npmSettings(settings: Record<string, string>): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(settings).flatMap(([key, value]) => [
      [`npm_config_${key}`, value],
      [`NPM_CONFIG_${key.toUpperCase()}`, value],
    ]),
  );
}

export async function startRegistry(folder: string): Promise<Registry> {
  mkdirSync(folder, { recursive: true });
  const server = fork(new URL('server.ts', import.meta.url), [folder, IDENTITY]);
  const { host, token } = await new Promise<{ host: string; token: string }>((resolve, reject) => {
    server.once('message', resolve).once('exit', () => reject(new Error('the registry did not start')));
  });
  const url = `http://${host}/`;

  const userconfig = (name: string, text: string): NodeJS.ProcessEnv => {
    writeFileSync(join(folder, name), text);
    return npmSettings({ userconfig: join(folder, name) });
  };
  const asReader = {
    ...userconfig('npmrc', ''),
    ...npmSettings({ registry: url, '@sf:registry': url, cache: join(folder, 'cache'), noproxy: '127.0.0.1' }),
    ...npmSettings({ provenance: 'false', update_notifier: 'false' }),
    // The rehearsal may itself run in a workflow.
    GITHUB_ACTIONS: undefined,
    GITHUB_REPOSITORY: undefined,
  };
  const github = {
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: 'https://example.invalid',
    GITHUB_REPOSITORY: 'owner/sf',
  };

  return {
    url,
    asReader,
    withToken: {
      ...asReader,
      ...userconfig('npmrc-token', `//${host}/:_authToken=\${NODE_AUTH_TOKEN}\n`),
      NODE_AUTH_TOKEN: token,
    },
    asWorkflow: { ...asReader, ...github, NPM_ID_TOKEN: IDENTITY },
    trust: (names) => writeFileSync(join(folder, 'trusted.json'), JSON.stringify(names)),
    async versions(name) {
      // A connection kept open would time out while a child process blocks this one.
      const response = await fetch(url + name, { headers: { connection: 'close' } });
      return ((await response.json()) as { versions?: Record<string, Version> }).versions ?? {};
    },
    stop: () => void server.kill(),
  };
}
