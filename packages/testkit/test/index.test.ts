import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import vm from 'node:vm';
import * as source from '../src';
import { PACKAGE, project } from './project';

const { node, write } = project();

test('the built package loads by import, and by require without help from ES modules', () => {
  const names = `${Object.keys(source).sort()}\n`;
  const print = '(kit) => console.log(String(Object.keys(kit).sort()))';
  expect(node(['-e', `import('@sf/testkit').then(${print})`]).stdout).toBe(names);
  expect(node(['--no-experimental-require-module', '-e', `(${print})(require('@sf/testkit'))`]).stdout).toBe(names);
});

test('the library needs no package but core, since an install from git has no other', () => {
  const needed = (file) =>
    [...readFileSync(join(PACKAGE, 'dist', file), 'utf8').matchAll(/^import .* from '(.*)';$/gm)].flatMap(([, id]) =>
      id.startsWith('.') ? needed(id) : id,
    );
  expect([...new Set(needed('index.js'))]).toEqual(['@sf/core']);
});

test("the types fit Vitest's functions, the matchers reach its expect, and those of fixtures and parameters a case", () => {
  write(
    'types.ts',
    `import { afterAll, describe, expect, test } from 'vitest';
    import { matchers, registerWith, suite, testCase } from '@sf/testkit';
    registerWith({ describe, test, afterAll }, suite('s', []));
    expect.extend(matchers);
    expect(1).toBeWithinUlps('1', 0);
    // @ts-expect-error
    expect(1).toBeWithinUlps('1');
    testCase('c', { each: [1], fixture: { setup: async () => 'a' } }, (t, x) => t.fixture.repeat(x));`,
  );
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --lib es2023,dom types.ts'.split(
    ' ',
  );
  expect(node([require.resolve('typescript/bin/tsc'), ...flags])).toMatchObject({ status: 0, stdout: '' });
});

test('all but file access works with only the globals of a browser', async () => {
  const globals = { atob, TextDecoder, AbortController, performance, setTimeout, setInterval, clearInterval };
  const context = vm.createContext(globals);
  const load = (file) => {
    const exports = {};
    const { resolve } = createRequire(file);
    const wrapper = vm.runInContext(`(exports, require) => {${readFileSync(file, 'utf8')}\n}`, context);
    wrapper(exports, (id) =>
      load(
        resolve(
          id.replace(/^@sf\/core(?:\/(\w+))?/, (_, entry = 'index') => join(PACKAGE, `../core/dist/${entry}.cjs`)),
        ),
      ),
    );
    return exports;
  };
  const kit = load(join(PACKAGE, 'dist/index.cjs'));
  const csv = new kit.TestData({ columns: ['a b', 'y'] }).insert(Math.sqrt, [4]).toCsv();
  expect(kit.readTable(Buffer.from(csv)).rows.join()).toBe('4,2');
  expect(kit.plotSvg(Math.sin, { from: 0, to: 1 })).toBe(source.plotSvg(Math.sin, { from: 0, to: 1 }));
  const { children } = await kit.run(
    kit.suite('s', [
      kit.testCase('ulps', (t) => t.check.withinUlps(0.1, '0.1', 0.5)),
      kit.testCase('waits', { timeoutMs: 5 }, () => new Promise(() => {})),
      kit.testCase('file', (t) => t.matchesPattern('', 'a.txt')),
    ]),
  );
  expect(children.map(({ status }) => status).join()).toBe('passed,timedOut,aborted');
  expect(children[2].log[0].text).toContain('needs Node');
});
