import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGES = join(__dirname, '../../../packages');

function run(packageName, program, ...flags) {
  const options = { cwd: join(PACKAGES, packageName), encoding: 'utf8' };
  return spawnSync(process.execPath, [...flags, '--input-type=module', '-e', program], options);
}

/** Only unpacking reads a double from a view, once for each number. */
const COUNTING = `let unpacked = 0;
  const { getFloat64 } = DataView.prototype;
  DataView.prototype.getFloat64 = function (...args) { return unpacked++, getFloat64.apply(this, args); };`;

test.each(readdirSync(PACKAGES))('importing @sf/%s unpacks no table', (name) => {
  const batch = readdirSync(join(PACKAGES, name, 'dist')).includes('batch.js')
    ? `await import('@sf/${name}/batch');`
    : '';
  expect(run(name, `${COUNTING} await import('@sf/${name}'); ${batch} console.log(unpacked);`).stdout).toBe('0\n');
});

test('a call unpacks its own table, once', () => {
  const program = `${COUNTING} const { erf } = await import('@sf/gamma'); erf(0.5); erf(2); console.log(unpacked);`;
  // 49 rows of 14 numbers.
  expect(run('gamma', program).stdout).toBe('686\n');
});

describe.each([
  ['import', `const { erfInv } = await import('@sf/gamma');`],
  ['require', `const { erfInv } = (await import('node:module')).createRequire(process.cwd() + '/')('@sf/gamma');`],
])('an uncaught error, after %s,', (_, load) => {
  test('prints a short line of code', () => {
    const [, line] = run('gamma', `${load} erfInv(2);`).stderr.trimStart().split('\n');
    expect(line).toContain('new ');
    expect(line.length).toBeLessThan(120);
  });

  test('leads to the TypeScript, through the source maps', () => {
    const { stderr } = run('gamma', `${load} erfInv(2);`, '--enable-source-maps');
    expect(stderr).toMatch(/compiled-in.core.src.policy.call\.ts:\d+\n.*new errorClass/);
    const [, file, line] = /\((.*src.erfInv\.ts):(\d+):/.exec(stderr);
    expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toContain("domainError('p must be between -1 and 1')");
  });
});

test.each(['core', 'gamma', 'bessel'])('only the complex entries of @sf/%s hold or import complex code', (name) => {
  const dist = join(PACKAGES, name, 'dist');
  const files = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
  const holding = files.filter((file) =>
    /mulComplex|ComplexCall|\/complex/.test(readFileSync(join(dist, file), 'utf8')),
  );
  expect(holding.sort()).toEqual(files.filter((file) => file.startsWith('complex')).sort());
  expect(holding).toContain('complex.js');
});
