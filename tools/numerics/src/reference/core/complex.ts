import { complex, type Complex } from '../../mp/complex';
import { lambertW } from '../../mp/complexLambertW';
import { precision, withPrecision } from '../../mp/real';
import {
  circle,
  type ComplexReference,
  complexReference,
  type Draw,
  nearRealAxis,
  onCut,
  polar,
  ring,
  small,
  square,
} from '../../sweep/complex';
import type { Random } from '../../sweep/random';

const always = (): boolean => true;
const anySize = (r: Random): number => r.sign() * r.log(5e-324, 1e308);
const both =
  (first: Draw, second = first): Draw =>
  (r) => [...first(r), ...second(r)];

/** Pairs whose product, or quotient, has a part that cancels. */
const cancelling =
  (sign: number): Draw =>
  (r) => {
    const [a, b, c] = [r.uniform(1, 2), r.uniform(1, 2), r.uniform(1, 2)];
    return [a, b, c, r.pick([(sign * a * c) / b, (-sign * b * c) / a])];
  };

const products = (sign: number): Record<string, Draw> => ({
  usual: both(square(10)),
  cancelling: cancelling(sign),
  wide: both(ring(1e-200, 1e200)),
  anySize: both((r) => [anySize(r), anySize(r)]),
});

/** Without a logarithm, which would lose the digits of a small part. */
function sqrt(z: Complex): Complex {
  const larger = z.abs().add(z.re.abs()).div(2).sqrt();
  const smaller = z.im.abs().div(larger.mul(2));
  const root = z.re.compare(0) < 0 ? complex(smaller, larger) : complex(larger, smaller);
  return z.isBelow() ? root.conj() : root;
}

const onBranches =
  (branch: (r: Random) => number, draw: Draw): Draw =>
  (r) => [branch(r), ...draw(r)];
const low = (r: Random): number => r.pick([-2, -1, -1, 0, 0, 0, 1, 1, 2]);
const nearBranchPoint =
  (distance: (r: Random) => number): Draw =>
  (r) => {
    const [x, y] = polar(r, distance(r));
    return [x - 1 / Math.E, y];
  };

const references: ComplexReference[] = [
  { name: 'mul', ulps: 1, exact: (a: Complex, b: Complex) => a.mul(b), keepsDigits: always, regions: products(1) },
  { name: 'div', ulps: 1, exact: (a: Complex, b: Complex) => a.div(b), keepsDigits: always, regions: products(-1) },
  {
    name: 'sqrt',
    ulps: 1,
    exact: sqrt,
    keepsDigits: always,
    regions: {
      usual: square(10),
      axis: nearRealAxis(-10, 10),
      cut: onCut(1e-9, 1e9),
      anySize: (r) => [anySize(r), anySize(r)],
    },
  },
  {
    name: 'exp',
    ulps: 1,
    exact: (z: Complex) => z.exp(),
    keepsDigits: always,
    regions: {
      usual: square(10),
      axis: nearRealAxis(-750, 750),
      wide: (r) => [r.uniform(-750, 712), anySize(r)],
    },
  },
  {
    name: 'log',
    ulps: 1,
    exact: (z: Complex) => withPrecision(precision() + 2200, () => z.log()),
    keepsDigits: always,
    regions: {
      usual: square(4),
      unitCircle: circle(1),
      nearOne: (r) => [r.pick([1, -1, r.near(1)]), small(r)],
      cut: onCut(1e-9, 1e9),
      anySize: (r) => [anySize(r), anySize(r)],
    },
  },
  {
    name: 'pow',
    ulps: 1,
    exact: (z: Complex, w: Complex) => withPrecision(precision() + Math.max(0, w.exponent()), () => z.pow(w)),
    regions: {
      usual: both(square(10)),
      whole: (r) => [...ring(1e-4, 1e4)(r), r.integer(-70, 70), 0],
      cut: both(onCut(1e-3, 1e3), (r) => [r.uniform(-20, 20), r.pick([0, r.uniform(-5, 5)])]),
      wide: both(ring(1e-300, 1e300), square(1)),
      largePower: (r) => {
        const power = r.log(100, 1e17);
        return [...polar(r, 1 + r.uniform(-100, 100) / power), power, r.uniform(-20, 20)];
      },
      largePhase: (r) => [r.log(0.1, 10), 0, r.uniform(-20, 20), r.log(100, 1e300)],
    },
  },
  {
    name: 'lambertW',
    ulps: 4,
    exact: lambertW,
    regions: {
      usual: onBranches(low, square(3)),
      wide: onBranches(low, ring(1e-320, 1e308)),
      small: onBranches(low, ring(1e-8, 1)),
      branchPoint: onBranches(
        (r) => r.integer(-1, 1),
        nearBranchPoint((r) => r.log(1e-17, 0.5)),
      ),
      seams: onBranches(
        (r) => r.integer(-1, 1),
        (r) => r.pick([nearBranchPoint(() => r.near(r.pick([0.00736, 0.2226]))), circle(1e-5, 2)])(r),
      ),
      axis: onBranches(low, (r) => [r.uniform(-2, 2), r.sign() * r.log(1e-20, 0.1)]),
      cut: onBranches(low, onCut(1e-3, 10)),
      farBranch: onBranches(
        (r) => r.sign() * Math.round(r.unit() < 0.7 ? r.log(3, 1e7) : r.log(1e7, 1e200)),
        ring(1e-300, 1e300),
      ),
    },
  },
];

export default references.map(complexReference);
