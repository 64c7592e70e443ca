/** `npm run release:version`: turns the pending changesets into versions and changelogs, unless one is missing. */
import { ROOT } from '@sf/tools-installs/workspace';
import { applyChangesets } from './publishing/versions';

try {
  process.stdout.write(await applyChangesets(ROOT));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
