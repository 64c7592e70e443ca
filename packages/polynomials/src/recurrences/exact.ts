/**
 * Parameters outside the range of orthogonality, in exact arithmetic. There a polynomial can be the least solution of
 * its recurrence and a sum of far larger terms at once, so no fixed precision will do.
 */
import { bitLength, exponentOf, fromFixedScaled, type Scaled, toFixed } from '@sf/core/internal';
import { overFactorial } from '../closedForms/factorial';

/** The number whole·2^exponent. */
interface Dyadic {
  readonly whole: bigint;
  readonly exponent: number;
}

/** An infinite argument stands as this power of two, which makes any term that holds it overflow. */
const BEYOND_DOUBLES = 4400;

/** The most work allowed, in products of two words: some milliseconds. */
const MAX_WORK = 1.2e7;

function toDyadic(x: number): Dyadic {
  if (Math.abs(x) === Infinity) return { whole: x > 0 ? 1n : -1n, exponent: BEYOND_DOUBLES };
  if (Number.isSafeInteger(x)) return { whole: BigInt(x), exponent: 0 };
  let exponent = exponentOf(x) - 52;
  let whole = toFixed(x, -exponent);
  for (; whole % 2n === 0n; exponent++) whole /= 2n;
  return { whole, exponent };
}

const dyadic = (x: Dyadic | number): Dyadic => (typeof x === 'number' ? toDyadic(x) : x);

function addDyadic(...terms: (Dyadic | number)[]): Dyadic {
  return terms.map(dyadic).reduce((a, b) => {
    const exponent = Math.min(a.exponent, b.exponent);
    return { whole: (a.whole << BigInt(a.exponent - exponent)) + (b.whole << BigInt(b.exponent - exponent)), exponent };
  });
}

function mulDyadic(...factors: (Dyadic | number)[]): Dyadic {
  return factors.map(dyadic).reduce((a, b) => ({ whole: a.whole * b.whole, exponent: a.exponent + b.exponent }));
}

/** x/n!, rounded to a double-double. */
function finished({ whole, exponent }: Dyadic, n: number): Scaled {
  return overFactorial(fromFixedScaled(whole, -exponent), n);
}

/** The highest degree that exact arithmetic reaches in time. Each step lengthens the numbers by the arguments' bits. */
export function exactDegreeLimit(...args: number[]): number {
  const bits = args.map(toDyadic).reduce((sum, x) => sum + bitLength(x.whole) + Math.abs(x.exponent), 0);
  return Math.floor(Math.sqrt(MAX_WORK) / (1.5 + bits / 64));
}

/** Rₙ/n!, where R₀ is `first` and Rⱼ₊₁ = a(j)·Rⱼ + b(j)·Rⱼ₋₁. */
function recurExactly(n: number, a: (j: number) => Dyadic, b: (j: number) => Dyadic, first = toDyadic(1)): Scaled {
  let [previous, current] = [toDyadic(0), first];
  for (let j = 0; j < n; j++)
    [previous, current] = [current, addDyadic(mulDyadic(a(j), current), mulDyadic(b(j), previous))];
  return finished(current, n);
}

export function exactLaguerre(n: number, alpha: number, x: number): Scaled {
  const [parameter, difference] = [toDyadic(alpha), addDyadic(alpha, -x)];
  return recurExactly(
    n,
    (j) => addDyadic(difference, 2 * j + 1),
    (j) => mulDyadic(-j, addDyadic(parameter, j)),
  );
}

export function exactGegenbauer(n: number, lambda: number, x: number, isDerivative = false): Scaled {
  const raise = Number(isDerivative);
  const [twice, argument] = [mulDyadic(2, addDyadic(lambda, raise)), toDyadic(x)];
  return recurExactly(
    n - raise,
    (j) => mulDyadic(addDyadic(twice, 2 * j), argument),
    (j) => mulDyadic(-j, addDyadic(twice, j - 1)),
    isDerivative ? mulDyadic(2, lambda) : undefined,
  );
}

/** n!·Pₙ = Σ C(n, j)·(n + α + β + 1)ⱼ·(α + j + 1)ₙ₋ⱼ·((x - 1)/2)ʲ (DLMF 18.5.7). The recurrence may divide by zero. */
export function exactJacobi(degree: number, alpha: number, beta: number, x: number, isDerivative = false): Scaled {
  const raise = Number(isDerivative);
  const n = degree - raise;
  const [parameter, both] = [addDyadic(alpha, raise), addDyadic(alpha, beta, 2 * raise)];
  const z = mulDyadic(0.5, addDyadic(x, -1));
  let [sum, term] = [toDyadic(1), toDyadic(1)];
  for (let j = 1; j <= n; j++) {
    const { whole, exponent } = mulDyadic(n - j + 1, addDyadic(both, n + j), z, term);
    term = { whole: whole / BigInt(j), exponent };
    sum = addDyadic(mulDyadic(sum, addDyadic(parameter, j)), term);
  }
  return finished(isDerivative ? mulDyadic(sum, 0.5, addDyadic(both, n)) : sum, n);
}
