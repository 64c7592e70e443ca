import { join } from 'node:path';
import { buildSync } from 'esbuild';

/** What a user's bundler makes of one import from a built package. */
function bundle(name, packageName, format = 'esm') {
  const contents = `export { ${name} } from '@sf/${packageName}';`;
  const stdin = { contents, resolveDir: join(__dirname, '../../../packages', packageName) };
  return buildSync({ stdin, bundle: true, minify: true, format, write: false, tsconfigRaw: {} }).outputFiles[0];
}

test.each([
  ['erf', 15_000, 'gamma'],
  ['gamma', 30_000, 'gamma'],
  ['ExponentialDistribution', 35_000, 'distributions'],
  ['NormalDistribution', 50_000, 'distributions'],
  ['StudentTDistribution', 110_000, 'distributions'],
])('a bundle of %s alone is under %i bytes', (name, limit, packageName) => {
  expect(bundle(name, packageName).contents.length).toBeLessThan(limit);
});
