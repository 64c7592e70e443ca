/**
 * A registry on the loopback interface: verdaccio with no uplinks, so that nothing can leave the machine through it. Only
 * its owner may publish. In front of it stands a model of npm's side of trusted publishing, which gives the owner's token
 * for the workflow's identity, but only for the packages that `trusted.json` lists.
 */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';

const EXCHANGE = '/-/npm/v1/oidc/token/exchange/package/';

const [folder, identity] = process.argv.slice(2);
const config = {
  configPath: join(folder, 'config.yaml'),
  storage: join(folder, 'storage'),
  auth: { htpasswd: { file: join(folder, 'htpasswd') } },
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$authenticated' } },
  web: { enable: false },
  log: { type: 'stdout', level: 'fatal' },
};
const [verdaccio] = ((await runServer(config as never)) as Server).listeners('request') as RequestListener[];

const server = createServer((request, response) => {
  if (!request.url!.startsWith(EXCHANGE)) return verdaccio(request, response);
  const trusted = JSON.parse(readFileSync(join(folder, 'trusted.json'), 'utf8')) as string[];
  const name = decodeURIComponent(request.url!.slice(EXCHANGE.length));
  const isTrusted = trusted.includes(name) && request.headers.authorization === `Bearer ${identity}`;
  response.writeHead(isTrusted ? 201 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(isTrusted ? { token } : { message: 'no trusted publisher' }));
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
const account = await fetch(`http://${host}/-/user/org.couchdb.user:owner`, {
  method: 'PUT',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ name: 'owner', password: crypto.randomUUID() }),
});
const { token } = (await account.json()) as { token: string };

process.on('disconnect', () => process.exit());
process.send!({ host, token });
