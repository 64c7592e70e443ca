/* global process, URL */
/** The root package's `prepare` script, which npm runs on an install from git. It needs only Node and npm. */
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gather } from './gather.js';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** npm runs the script twice in its temporary clone: first with this variable, as it installs, and again as it packs. */
const isTemporaryClone = '_PACOTE_NO_PREPARE_' in process.env;
const DONE = join(ROOT, 'node_modules/.prepared');

// pnpm runs this on every install in the workspace, which needs none of it.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/') && !existsSync(DONE)) {
  const env = {
    ...process.env,
    // This lets pnpm replace npm's node_modules without asking.
    CI: 'true',
    // npm's own --force would fetch every platform's binaries.
    npm_config_force: 'false',
    // pnpm would install the rest of the workspace before it ran the build.
    npm_config_verify_deps_before_run: 'false',
  };
  const { name, packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const command of [`install --frozen-lockfile --filter ${name} --filter "{./packages/*}..."`, 'run build']) {
    execSync(`npx --yes ${packageManager} ${command}`, { cwd: ROOT, stdio: ['ignore', 2, 2], env });
  }
  gather(join(ROOT, 'packages'), join(ROOT, 'dist'));
  if (isTemporaryClone) writeFileSync(DONE, '');
}
