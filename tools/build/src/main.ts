/** Builds the package in the current folder. */
import { buildPackage } from './build';

try {
  await buildPackage('.');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
