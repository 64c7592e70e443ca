import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NativeBoost } from '../src/boost';
import { WORKLOADS } from '../src/workloads';

const cache = mkdtempSync(join(tmpdir(), 'sf-bench-'));
afterAll(() => rmSync(cache, { recursive: true }));
const boost = NativeBoost.find(cache);

test('says what is missing', () => {
  expect(NativeBoost.find(cache, 'no-such-compiler')).toMatch('no-such-compiler was not found');
  // A program that runs and fails, as a compiler without the headers does.
  expect(NativeBoost.find(cache, process.execPath)).toMatch('headers were not found');
});

(boost instanceof NativeBoost ? test : test.skip)('runs Boost on the given columns, and compiles once', () => {
  const hermite = WORKLOADS.find(({ name }) => name === 'hermite');
  for (const [x, h2, h3] of [
    [1, 2, -4],
    [2, 14, 40],
  ]) {
    const contestant = boost.contestant(hermite, [Float64Array.of(2, 3), Float64Array.of(x, x)]);
    contestant.round(0);
    expect([...contestant.results]).toEqual([h2, h3]);
  }
  expect(readdirSync(cache)).toHaveLength(1);
});
