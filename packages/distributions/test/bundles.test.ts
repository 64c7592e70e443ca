import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { NAMES } from './laws';

test.each(NAMES)('a bundle of %s holds no other law', (name) => {
  const stdin = {
    contents: `export { ${name}Distribution } from '@sf/distributions';`,
    resolveDir: join(__dirname, '..'),
  };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles;
  // Each law has its name in a string, for its errors.
  expect(NAMES.filter((other) => text.includes(`"${other}Distribution"`))).toEqual([name]);
});
