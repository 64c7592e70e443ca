/** Random kernels give the same bits as source, as scalar code and as WebAssembly. `SF_SEED` draws others. */
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { hardArguments } from '@sf/tools-testing';
import fc from 'fast-check';
import { moduleOf, randomBodies } from './randomKernels';

/** Where integers in a lane part from those of ECMAScript. */
const KNOWN = [
  'return (x | 0) * 100000;',
  'return (x | 0) + (y | 0);',
  'return (x | 0) - 2147483647;',
  'return (((x | 0) * 2147483647) * 2147483647) & 255;',
  'return (x > y ? (x | 0) * 100000 : 1) / 3;',
  'return x | 0;',
];
const bodies = [...KNOWN, ...randomBodies(80)];

const EDGES = [50000, -50000, 2 ** 31 - 1, -(2 ** 31), 2 ** 32 + 5, 2 ** 51 + 3.5, -(2 ** 53) - 2, 2 ** 70 + 2 ** 20];
const points = [
  ...EDGES.flatMap((x) => EDGES.map((y) => [x, y])),
  ...fc.sample(fc.tuple(fc.integer(), fc.double({ min: -9, max: 9 })), 100),
  ...fc.sample(fc.constantFrom(...hardArguments(2)), 600),
];

const folder = mkdtempSync(join(tmpdir(), 'sf-differential-'));
let source, compiled;

beforeAll(() => {
  for (const file of ['doubleDouble/arithmetic.ts', 'doubleDouble/exact.ts', 'float/bits.ts'])
    cpSync(join(__dirname, '../../../packages/core/src', file), join(folder, 'src', basename(file)));
  writeFileSync(join(folder, 'src/index.ts'), moduleOf(bodies));
  const manifest = { name: 'random', exports: { '.': { '@sf/source': './src/index.ts' } } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  execFileSync(process.execPath, [join(__dirname, '../../build/bin/sf-build.js')], { cwd: folder });
  [source, compiled] = ['src/index.ts', 'dist/index.cjs'].map((file) => jest.requireActual(join(folder, file)));
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true }));

function onVectorPath(code) {
  const { memory, blockLength, run } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(code, 'base64')))
    .exports;
  const blocks = new Float64Array(memory.buffer);
  points.forEach((args, i) => args.forEach((x, j) => (blocks[(j + 1) * blockLength.value + i] = x)));
  run(points.length);
  return blocks;
}

test.each(bodies.map((body, i) => [i, body]))('kernel %i', (i, body) => {
  const vector = onVectorPath(compiled[`code${i}`]);
  const faults = points.flatMap((args, k) => {
    const expected = source[`kernel${i}`](...args);
    const found = { shell: compiled[`kernel${i}`](...args), caller: compiled[`caller${i}`](...args), simd: vector[k] };
    return Object.values(found).every((y) => Object.is(y, expected)) ? [] : [{ body, args, expected, ...found }];
  });
  expect(faults.slice(0, 1)).toEqual([]);
});

test('most of the random kernels give many different numbers', () => {
  const varied = bodies.filter((_, i) => new Set(points.map((args) => source[`kernel${i}`](...args))).size > 5);
  expect(varied.length).toBeGreaterThan(bodies.length / 2);
});
