#!/usr/bin/env node
/* global URL */
/** Bundles the build's own TypeScript and runs that, which is much quicker than to run it through a loader. */
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { env, exit, pid } from 'node:process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

// `build-all.js` has just built these, and turbo has only to keep the result.
if (env.SF_BUILT?.split(',').includes(env.npm_package_name)) exit();

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { dependencies } = createRequire(import.meta.url)('../package.json');
const external = Object.keys(dependencies).filter((name) => !dependencies[name].startsWith('workspace:'));

// It lies as deep in the workspace as the source, and reaches the same libraries.
const bundled = here(`../node_modules/build.${pid}.mjs`);
buildSync({
  entryPoints: [here('../src/main.ts')],
  outfile: bundled,
  bundle: true,
  platform: 'node',
  format: 'esm',
  external,
});
try {
  await import(pathToFileURL(bundled));
} finally {
  rmSync(bundled);
}
