/** Random kernels give the same bits as source, as scalar code and as WebAssembly. `SF_SEED` draws others. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hardArguments } from '@sf/tools-testing';
import fc from 'fast-check';
import { copyCoreFiles } from './coreFiles';
import { moduleOf, randomBodies, randomPrograms } from './randomKernels';

/** Where integers in a lane part from those of ECMAScript. */
const KNOWN = [
  'return (x | 0) * 100000;',
  'return (x | 0) + (y | 0);',
  'return (x | 0) - 2147483647;',
  'return (((x | 0) * 2147483647) * 2147483647) & 255;',
  'return (x > y ? (x | 0) * 100000 : 1) / 3;',
  'return x | 0;',
  // Neighbours in a table are loaded together, and here one is read in a queue.
  'const a = TABLE[x & 6]; return x > y ? heavy(a) + TABLE[(x & 6) + 1] : a;',
];
const bodies = [...KNOWN, ...randomBodies(50), ...randomPrograms(40)];

const EDGES = [50000, -50000, 2 ** 31 - 1, -(2 ** 31), 2 ** 32 + 5, 2 ** 51 + 3.5, -(2 ** 53) - 2, 2 ** 70 + 2 ** 20];
const points = [
  ...EDGES.flatMap((x) => EDGES.map((y) => [x, y])),
  ...fc.sample(fc.tuple(fc.integer(), fc.double({ min: -9, max: 9 })), 100),
  ...fc.sample(fc.constantFrom(...hardArguments(2)), 400),
  ...Array.from({ length: 301 }, (_, i) => [((i * 37) % 101) / 13 - 3, ((i * 59) % 103) / 17 - 2]),
];
const constants = { hi: 1.75, lo: -0.3 };

const folder = mkdtempSync(join(tmpdir(), 'sf-differential-'));
let source, compiled;

beforeAll(() => {
  copyCoreFiles(folder);
  writeFileSync(join(folder, 'src/index.ts'), moduleOf(bodies));
  const manifest = { name: 'random', exports: { '.': { '@sf/source': './src/index.ts' } } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  execFileSync(process.execPath, [join(__dirname, '../../build/bin/sf-build.js')], { cwd: folder });
  [source, compiled] = ['src/index.ts', 'dist/index.cjs'].map((file) => jest.requireActual(join(folder, file)));
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true }));

function onVectorPath(code) {
  const unit = compiled.unitOf(code);
  const results = [];
  for (let start = 0; start < points.length; start += code.blockLength) {
    const block = points.slice(start, start + code.blockLength);
    block.forEach((args, i) => args.forEach((x, j) => (unit.inputs[j][i] = x)));
    unit.constants.set(code.constants?.([constants]) ?? []);
    const mayHaveNaN = unit.run(block.length);
    results.push(...unit.output.subarray(0, block.length));
    if (results.slice(start).includes(NaN)) expect(mayHaveNaN).toBe(1);
  }
  return results;
}

test.each(bodies.map((body, i) => [i, body]))('kernel %i', (i, body) => {
  const vector = onVectorPath(compiled[`code${i}`]);
  const faults = points.flatMap((point, k) => {
    const [args, before] = [[...point, constants], source.departures.count];
    const value = source[`kernel${i}`](...args);
    const expected = [value, value, source.departures.count > before ? NaN : value];
    const found = [compiled[`kernel${i}`](...args), compiled[`caller${i}`](...args), vector[k]];
    return found.every((y, j) => Object.is(y, expected[j])) ? [] : [{ body, args, expected, found }];
  });
  expect(faults.slice(0, 1)).toEqual([]);
});

test('most of the random kernels give many different numbers, and many run in several passes', () => {
  const valuesOf = (i) => new Set(points.map((args) => source[`kernel${i}`](...args, constants)));
  expect(bodies.filter((_, i) => valuesOf(i).size > 5).length).toBeGreaterThan(bodies.length / 2);
  expect(bodies.filter((_, i) => compiled[`code${i}`].blockLength < 1024).length).toBeGreaterThan(10);
});
