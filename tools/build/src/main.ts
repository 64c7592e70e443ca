/** Builds the packages in the folders that are named, or else in the current one. */
import { buildPackages } from './build';

try {
  await buildPackages(process.argv.length > 2 ? process.argv.slice(2) : ['.']);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
