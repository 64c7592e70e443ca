/** Publishes each built package whose version the registry lacks. */
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readWorkspace, ROOT } from '@sf/tools-installs/workspace';

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
const folders = [...readWorkspace(ROOT).values()].map(({ folder }) => folder);

const unbuilt = folders.find((folder) => !existsSync(join(folder, 'dist')));
if (unbuilt) throw new Error(`${relative(ROOT, unbuilt)} is not built; run npm run build`);

// The registry accepts provenance only if the manifest names the repository that built it.
for (const folder of server && repository ? folders : []) {
  const file = join(folder, 'package.json');
  const source = { type: 'git', url: `git+${server}/${repository}.git`, directory: relative(ROOT, folder) };
  writeFileSync(
    file,
    `${JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), repository: source }, null, 2)}\n`,
  );
}
execSync('changeset publish', { cwd: ROOT, stdio: 'inherit' });
