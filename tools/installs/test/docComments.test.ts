/** The `@example` of every doc comment in the maths packages runs on the built package, and what it claims is true. */
import assert from 'node:assert';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { built } from '@sf/tools-testing';
import ts from 'typescript';
import { withClaimsChecked } from '../src/claims';
import { readWorkspace, ROOT } from '../src/workspace';

const packages = [...readWorkspace(ROOT).values()].filter(({ name }) => name !== '@sf/testkit');

/** The complex entry has the names of the main one, so its examples run apart. */
function examplesIn(folder, isComplex) {
  const files = readdirSync(join(folder, 'src'), { recursive: true }).filter(
    (file) => file.endsWith('.ts') && file.startsWith('complex') === isComplex,
  );
  return files.flatMap((file) => {
    const matches = readFileSync(join(folder, 'src', file), 'utf8').matchAll(/\* @example\n([^]*?)\*\//g);
    return [...matches].map(([, block]) => block.replace(/^ *\* ?/gm, '').trim());
  });
}

/** The values of the examples and of this file are of different realms. */
const claimed = { equal: assert.strictEqual, deepEqual: (a, b) => expect(a).toEqual(b) };

describe.each(packages.map((one) => [one.name, one]))('%s', (_, { folder, exports }) => {
  test.each(exports['./complex'] ? ['index', 'complex'] : ['index'])('doc comments of %s', (main) => {
    const entries = ['batch', 'cast', 'fit'].filter((entry) => exports[`./${entry}`]);
    const modules = [...entries, main].map((entry) => built(basename(folder), entry));
    const scope = Object.assign({ claimed, console: { log() {} } }, built('core'), ...modules);
    const failures = examplesIn(folder, main === 'complex').flatMap((example) => {
      const code = ts.transpile(withClaimsChecked(example).replace(/^import claimed.*?;/, ''), { target: 99 });
      try {
        new Function(...Object.keys(scope), code)(...Object.values(scope));
        return [];
      } catch (error) {
        return [`${example}\n${error.message}`];
      }
    });
    expect(failures).toEqual([]);
  });
});
