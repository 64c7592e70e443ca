/** Tables of the quantiles of a standard law, in the format of the laws' `quick/pointTable.ts`. */
import { converge } from '../mp/iterate';
import { logProbability, LOWER, rest, UPPER, type Values } from '../mp/laws/values';
import { kept, real, type Real, withPrecision } from '../mp/real';
import { horner, interpolate } from './chebyshev';
import { geometricPieces, piecewiseSource } from './piecewise';

const LEAST_TAIL = 2 ** -12;
const CELLS_PER_UNIT = 4;
const CELL_DEGREE = 21;

/** The v at which a rising function has a value. The function is costly, so it is interpolated once on each cell of v. */
function inverter(f: (v: Real) => Real): (value: Real) => Real {
  const half = 0.5 / CELLS_PER_UNIT;
  const cell = kept(192, (index: number) => {
    const values = interpolate((t) => f(t.add(index / CELLS_PER_UNIT)), [-half, half], CELL_DEGREE);
    return { values, slopes: values.slice(1).map((c, k) => c.mul(k + 1)) };
  });
  let last = 0;
  return (value) =>
    withPrecision(112, () => {
      const root = converge(real(last), (v) => {
        const index = Math.round(v.toNumber() * CELLS_PER_UNIT) + 0;
        const t = v.sub(index / CELLS_PER_UNIT);
        const step = horner(cell(index).values, t)
          .sub(value)
          .div(horner(cell(index).slopes, t));
        return step.exponent() < -1 ? step : real(Math.sign(step.compare(0)) / 2);
      });
      last = root.toNumber();
      return root;
    });
}

/**
 * The point with an upper tail q at the argument q, and then that with a lower tail p at -p, unless the law is symmetric.
 * @param pointAt Maps a variable in which the log odds are smooth on a scale of 1 to the point.
 * @param roughFrom Above this upper tail, the table need only start a step of Newton's method.
 */
export function quantileSource(
  name: string,
  law: (z: Real) => Values,
  pointAt: (v: Real) => Real,
  { isSymmetric = false, roughFrom = 1 } = {},
): string {
  const invert = inverter((v) => {
    const values = law(pointAt(v));
    return logProbability(values, LOWER).sub(logProbability(values, UPPER));
  });
  function f(signed: Real): Real {
    if (isSymmetric && signed.compare(0.5) === 0) return real(0);
    const odds = rest(signed.abs()).div(signed.abs()).log();
    return pointAt(invert(odds.mul(Math.sign(signed.compare(0)))));
  }
  const [upper, lower] = [1, -1].map((sign) => geometricPieces([LEAST_TAIL, 0.5], (p) => sign * p));
  return piecewiseSource({
    name,
    about: `The point with an upper tail of q, at q${isSymmetric ? '' : '; then that with a lower tail of p, at -p'}.`,
    f,
    size: (signed) =>
      f(signed)
        .abs()
        .add(signed.compare(roughFrom) > 0 ? 2 ** 16 : 0.125),
    partition: { first: upper.first, pieces: [...upper.pieces, ...(isSymmetric ? [] : lower.pieces)] },
    degree: 12,
    bits: 55,
  });
}
