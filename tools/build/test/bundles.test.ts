import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of one import from a built package. */
function bundle(name, packageName) {
  const contents = `export { ${name} } from '@sf/${packageName}';`;
  const stdin = { contents, resolveDir: join(__dirname, '../../../packages', packageName) };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false, tsconfigRaw: {} }).outputFiles[0];
}

test.each([
  ['erf', 15_000],
  ['gamma', 30_000],
])('a bundle of %s alone is under %i bytes', (name, limit) => {
  expect(bundle(name, 'gamma').contents.length).toBeLessThan(limit);
});
