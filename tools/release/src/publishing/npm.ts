/** The registry, through npm's own code, which knows the user's settings and does the exchange of trusted publishing. */
import { createRequire } from 'node:module';
import Config from '@npmcli/config';
import { ROOT } from '@sf/tools-installs/workspace';
import spawn from 'cross-spawn';
import registryFetch from 'npm-registry-fetch';

/** The manifests of a package in the registry, by version. */
export type Versions = Record<string, { gitHead?: string }>;

/** What `npm publish` will read too: the registry of each scope, tokens, proxies and certificates. */
export async function npmSettings(): Promise<object> {
  const schema = createRequire(import.meta.url)('@npmcli/config/lib/definitions') as Config.Options;
  const config = new Config({ ...schema, npmPath: ROOT, cwd: ROOT, argv: [], env: { ...process.env } });
  await config.load();
  return config.flat;
}

export async function publishedVersions(name: string, settings: object): Promise<Versions> {
  try {
    const options = { ...settings, spec: name, preferOnline: true };
    const { versions = {} } = await registryFetch.json(name.replace('/', '%2f'), options);
    return versions as Versions;
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'E404') return {};
    throw new Error(`The registry cannot be asked about ${name}: ${(cause as Error).message}`, { cause });
  }
}

/** Whether it went through. npm has the terminal, where it says why not, and may ask for a second factor. */
export function publishTarball(tarball: string, access: string): boolean {
  const args = ['publish', tarball, `--access=${access}`];
  return spawn.sync('npm', args, { cwd: ROOT, stdio: 'inherit' }).status === 0;
}
