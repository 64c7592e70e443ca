/* global process, URL */
/**
 * The root package's `prepare` script, which npm runs on an install from git. It builds every package and gathers the
 * output under `dist/`, where `@sf/x` becomes the self-reference `sf/x`. It runs before anything is installed.
 */
import { execSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const SIBLING = /((?:from|import|require\()\s*["'])@sf\//g;

// pnpm runs this on every install in the workspace, which needs none of it.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  // CI lets pnpm replace npm's node_modules without asking. npm's own --force would fetch every platform's binaries.
  const env = { ...process.env, CI: 'true', npm_config_force: 'false' };
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const command of [`npx --yes ${packageManager} install --frozen-lockfile`, 'npm run build']) {
    execSync(command, { cwd: ROOT, stdio: ['ignore', 2, 2], env });
  }
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  for (const name of readdirSync(join(ROOT, 'packages'))) {
    const [from, to] = [join(ROOT, 'packages', name, 'dist'), join(ROOT, 'dist', name)];
    mkdirSync(to, { recursive: true });
    for (const file of readdirSync(from)) {
      writeFileSync(join(to, file), readFileSync(join(from, file), 'utf8').replace(SIBLING, '$1sf/'));
    }
  }
}
