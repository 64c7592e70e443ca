/** A private registry on the loopback interface. It has no uplinks, so nothing can leave the machine through it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export interface Registry {
  /** Variables that point npm and pnpm at this registry, and at no other. */
  readonly environment: NodeJS.ProcessEnv;
  /** The versions that it holds of a package, each with its checksum. */
  versions(name: string): Promise<Record<string, string>>;
  stop(): void;
}

const START_ATTEMPTS = 300;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRegistry(folder: string): Promise<Registry> {
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = {
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '**': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  // A client will not publish without a token, though this registry asks for none.
  writeFileSync(join(folder, 'npmrc'), `registry=${url}\n@sf:registry=${url}\n//${host}/:_authToken=none\n`);

  const bin = join(dirname(createRequire(import.meta.url).resolve('verdaccio/package.json')), 'bin/verdaccio');
  const args = [bin, '--config', join(folder, 'config.yaml'), '--listen', host];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
  // A connection kept open would time out while a child process blocks this one.
  const get = (path: string): Promise<Response> => fetch(url + path, { headers: { connection: 'close' } });
  const isUp = (): Promise<boolean> =>
    get('-/ping').then(
      ({ ok }) => ok,
      () => false,
    );
  for (let attempt = 0; !(await isUp()); attempt++) {
    if (server.exitCode !== null || attempt === START_ATTEMPTS) {
      server.kill();
      throw new Error('verdaccio did not start');
    }
    await setTimeout(200);
  }

  const settings = {
    registry: url,
    userconfig: join(folder, 'npmrc'),
    cache: join(folder, 'cache'),
    noproxy: '127.0.0.1',
    provenance: 'false',
    update_notifier: 'false',
  };
  // npm reads its variables in either case, so both must be overridden.
  const variables = Object.entries(settings).flatMap(([key, value]) => [
    [`npm_config_${key}`, value],
    [`NPM_CONFIG_${key.toUpperCase()}`, value],
  ]);

  return {
    environment: Object.fromEntries(variables),
    async versions(name) {
      const { versions = {} } = (await (await get(name)).json()) as {
        versions?: Record<string, { dist: { shasum: string } }>;
      };
      return Object.fromEntries(Object.entries(versions).map(([version, { dist }]) => [version, dist.shasum]));
    },
    stop: () => void server.kill(),
  };
}
