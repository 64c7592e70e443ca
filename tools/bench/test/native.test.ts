import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NativeBoost } from '../src/native/boost';
import { Server } from '../src/native/server';
import { WORKLOADS } from '../src/workloads';

const cache = mkdtempSync(join(tmpdir(), 'sf-bench-'));
afterAll(() => rmSync(cache, { recursive: true }));
const prefix = process.env.SF_PEERS;
const setting = { prefix, cache, sources: join(__dirname, '../src/native') };
const hermite = WORKLOADS.find(({ name }) => name === 'hermite');

/** H₂ and H₃ at 1 and at 2. */
async function expectHermite(enter) {
  for (const [x, h2, h3] of [
    [1, 2, -4],
    [2, 14, 40],
  ]) {
    const { results, round } = await enter([Float64Array.of(2, 3), Float64Array.of(x, x)]);
    expect([...results]).toEqual([expect.closeTo(h2, 12), expect.closeTo(h3, 12)]);
    expect(await round(0)).toBeLessThan(Infinity);
  }
}

test('says what is missing', () => {
  expect(NativeBoost.find({ ...setting, compiler: 'no-such-compiler' })).toMatch('no-such-compiler was not found');
  // A program that runs and fails, as a compiler without the headers does.
  expect(NativeBoost.find({ ...setting, compiler: process.execPath })).toMatch('headers were not found');
  expect(NativeBoost.find({ ...setting, prefix: cache })).toMatch('Boost.Math is left out');
});

test('a peer that ends early is an error', async () => {
  const server = new Server(process.execPath, ['-e', '']);
  await expect(server.contestant('f(a)', [Float64Array.of(1)])).rejects.toThrow('ended before it answered');
});

const boost = NativeBoost.find(setting);
(boost instanceof NativeBoost ? test : test.skip)('runs Boost on the given columns, and compiles once', async () => {
  await expectHermite((columns) => boost.contestant(hermite, columns, [hermite])).finally(() => boost.close());
  expect(readdirSync(cache)).toHaveLength(1);
});

const python = prefix ? join(prefix, 'bin/python') : 'python3';
(spawnSync(python, ['-c', 'import scipy']).status === 0 ? test : test.skip)('runs SciPy likewise', async () => {
  const server = new Server(python, [join(setting.sources, 'ufuncs.py')]);
  await expectHermite((columns) => server.contestant(hermite.scipy, columns)).finally(() => server.close());
});
