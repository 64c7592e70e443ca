/**
 * `npm run exhaust-f32`: compares `gammaF32` with the correctly rounded value at every one of the 2^32 inputs.
 *
 * Each block of consecutive inputs gets a polynomial from MPFR for Γ without its nearest pole. That decides the
 * rounding unless the value is next to a boundary, where MPFR itself does.
 */
import { Command } from 'commander';
import { interpolate } from './fit/chebyshev';
import { real, type Real, withPrecision } from './mp/real';
import { loadBuilt } from './sweep/subjects';

const { stride } = new Command('npm run exhaust-f32 --')
  .option('--stride <n>', 'check only every nth block of 32768 inputs', Number, 1)
  .parse()
  .opts<{ stride: number }>();
if (!(Number.isInteger(stride) && stride > 0)) throw new RangeError('--stride must be a positive integer');

const gammaF32 = (await loadBuilt('gamma')).gammaF32 as (x: number, policy: unknown) => number;
const { ieee } = await loadBuilt('core');

const BLOCK = 2 ** 15;
/** Beyond this size Γ is far outside single precision, even next to a pole. */
const PLAIN_FROM = 64;
/** The polynomials are good to 2^-48. */
const DOUBT = 2 ** -44;

const words = new Uint32Array(BLOCK);
const inputs = new Float32Array(words.buffer);
let hardCases = 0;

function plain(x: number): number {
  if (!(x < 0)) return x * Infinity;
  return Math.floor(x) === x ? NaN : Math.floor(x) % 2 === 0 ? 0 : -0;
}

function decide(x: number, inner: number, outer: number): number {
  hardCases++;
  const boundary = Number.isFinite(outer) ? Math.abs(inner + outer) / 2 : 2 ** 128 - 2 ** 103;
  return withPrecision(128, () => (real(x).apply('gamma').abs().compare(boundary) > 0 ? outer : inner));
}

/** The correctly rounded Γ on the block from `first` to `last`. */
function oracle(first: number, last: number): (x: number) => number {
  if (!(Math.abs(first) < PLAIN_FROM)) return plain;
  const centre = (first + last) / 2;
  const reach = Math.abs(last - centre);
  const pole = Math.min(Math.round(centre), 0);
  const regular = (t: Real): Real =>
    t
      .add(centre)
      .apply('gamma')
      .mul(t.add(centre - pole));
  const degree = Math.min(Math.ceil(-50 / Math.log2(2 * reach)), 16);
  const coefficients = withPrecision(192, () =>
    reach < 1e-20
      ? [regular(real(0)).toNumber()]
      : interpolate(regular, [-reach, reach], degree).map((c) => c.toNumber()),
  );
  return (x) => {
    if (x === pole) return x === 0 ? 1 / x : NaN;
    let sum = 0;
    for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * (x - centre) + coefficients[k];
    const y = sum / (x - pole);
    const inner = Math.fround(y * (1 - DOUBT));
    const outer = Math.fround(y * (1 + DOUBT));
    return inner === outer ? inner : decide(x, inner, outer);
  };
}

let [checked, wrong] = [0, 0];
for (let start = 0; start < 2 ** 32; start += BLOCK * stride) {
  for (let i = 0; i < BLOCK; i++) words[i] = start + i;
  const expected = oracle(inputs[0], inputs[BLOCK - 1]);
  for (let i = 0; i < BLOCK; i++) {
    const x = inputs[i];
    if (Object.is(gammaF32(x, ieee), expected(x))) continue;
    if (wrong++ < 20) console.log(`gammaF32(${x}) is ${gammaF32(x, ieee)}, not ${expected(x)}`);
  }
  checked += BLOCK;
}
console.log(`${checked} inputs, ${hardCases} of them next to a boundary, ${wrong} wrongly rounded`);
process.exitCode = wrong > 0 ? 1 : 0;
