import { complex, type Complex } from '../../mp/complex';
import { digamma, erf, erfc, expintE1, faddeeva, gamma, logGamma, zeta } from '../../mp/complexGamma';
import { scoped } from '../../mp/real';
import {
  circle,
  type ComplexReference,
  complexReference,
  type Draw,
  IM,
  nearImaginaryAxis,
  nearRealAxis,
  nearZero,
  onCut,
  polar,
  RE,
  ring,
  small,
  square,
} from '../../sweep/complex';
import type { Random } from '../../sweep/random';

const imaginaryNearAxis = (part: number, _: number, y: number): boolean => part === IM && Math.abs(y) < 0.1;

const around =
  (centres: number[], from: number, to: number): Draw =>
  (r) => {
    const [x, y] = polar(r, r.log(from, to));
    return [r.pick(centres) + x, y];
  };

const DIGAMMA_ZEROS = [
  1.4616321449683622, -0.5040830082644554, -1.5734984731623904, -2.6107208684441447, -9.702672540001863,
];

const gammaRegions: Record<string, Draw> = {
  usual: square(10),
  small: ring(1e-25, 1),
  tiny: ring(1e-308, 1e-25),
  axis: nearRealAxis(-30, 30),
  poles: (r) => [r.integer(-40, 0) + r.pick([0, r.sign() * r.log(1e-15, 0.1)]), r.sign() * r.log(1e-300, 0.1)],
  stationary: (r) => [r.near(r.pick(DIGAMMA_ZEROS), 0.1), r.sign() * r.log(1e-12, 0.1)],
  seams: (r) => r.pick<Draw>([circle(8), () => [r.uniform(-30, 0), r.sign() * r.near(8)], nearImaginaryAxis(10)])(r),
};

/** Far out, |Γ| is in range only along a curve, where x·(ln|z| - 1) is about y·arg z. */
const farGamma: Draw = (r) => {
  const y = r.log(300, 1e17);
  let x = y / 10;
  for (let i = 0; i < 8; i++) {
    x -= scoped(() => logGamma(complex(x, y)).re.div(complex(x, y).abs().log()).toNumber());
  }
  return [x + r.uniform(-5, 5), r.sign() * y];
};

/** Along the diagonals, where exp(-z²) is in range at any size. */
const diagonal: Draw = (r) => {
  const x = r.unit() < 0.7 ? r.log(5, 1e9) : r.log(1e9, 1e300);
  return [r.sign() * x, r.sign() * (x + r.uniform(-10, 10) / x)];
};

const errorRegions: Record<string, Draw> = {
  usual: square(7),
  wide: square(27),
  small: ring(1e-20, 1),
  tiny: ring(1e-320, 1e-20),
  axis: nearRealAxis(-28, 28),
  imaginaryAxis: nearImaginaryAxis(26),
  diagonal,
  circles: circle(0.5, 7, 10, 20),
  cells: (r) => [0, 1].map(() => r.near((2 * r.pick([0, 0, r.integer(0, 27)]) + 1) / 8, 1e-3) * r.sign()),
};

/** The zeros lie next to the diagonals. */
const withZeros = (f: (z: Complex) => Complex, signs: (r: Random) => number[]): Record<string, Draw> => ({
  ...errorRegions,
  zeros(r) {
    const size = r.uniform(1.5, 5);
    return nearZero(
      r,
      f,
      signs(r).map((sign) => sign * size),
    );
  },
});

const references: ComplexReference[] = [
  {
    name: 'gamma',
    ulps: 4,
    exact: gamma,
    keepsDigits: imaginaryNearAxis,
    regions: { ...gammaRegions, wide: (r) => [r.uniform(-180, 180), r.sign() * r.log(1e-3, 450)], far: farGamma },
  },
  {
    name: 'logGamma',
    ulps: 4,
    exact: logGamma,
    keepsDigits: imaginaryNearAxis,
    regions: {
      ...gammaRegions,
      wide: ring(10, 1e35),
      huge: ring(1e35, 1e305),
      farAxis: (r) => [r.sign() * r.log(30, 1e40), small(r)],
      zeros: around([1, 2], 1e-17, 0.3),
      cut: onCut(1e-3, 1e6),
    },
  },
  {
    name: 'digamma',
    ulps: 4,
    exact: digamma,
    regions: {
      ...gammaRegions,
      wide: ring(10, 1e308),
      farAxis: (r) => [-r.log(30, 1e20), r.sign() * r.log(1e-9, 10)],
      zeros: around(DIGAMMA_ZEROS, 1e-12, 0.3),
    },
  },
  {
    name: 'zeta',
    ulps: 4,
    exact: zeta,
    rows: 6,
    regions: {
      usual: square(30),
      strip: (r) => [r.uniform(-0.1, 1.1), r.sign() * r.log(0.1, 300)],
      critical: (r) => [0.5, r.log(10, 2000)],
      zeros: (r) => nearZero(r, zeta, [0.5, r.log(14, 200)]),
      left: (r) => [r.uniform(-260, 0), r.sign() * r.log(1e-3, 200)],
      right: (r) => [r.log(2, 1200), r.sign() * r.log(1e-3, 1000)],
      axis: nearRealAxis(-30, 30),
      trivialZeros: (r) => [2 * r.integer(-130, -1), small(r)],
      poleAndOrigin: around([0, 1], 1e-20, 0.3),
      seam: (r) => [r.near(-1 / 64), r.sign() * r.log(1e-3, 300)],
    },
    points: [
      [0.5, 9999.5],
      [-3.25, 12345.678],
      [0.25, -29999.5],
      [1, 1e-300],
    ],
  },
  {
    name: 'erf',
    ulps: 4,
    exact: erf,
    keepsDigits: imaginaryNearAxis,
    regions: withZeros(erf, (r) => [r.sign(), r.sign()]),
  },
  { name: 'erfc', ulps: 4, exact: erfc, regions: withZeros(erfc, (r) => [-1, r.sign()]) },
  {
    name: 'faddeeva',
    ulps: 4,
    exact: faddeeva,
    keepsDigits: (part, x, y) => part === RE && y >= 0 && Math.abs(x) < 1e4,
    regions: {
      ...withZeros(faddeeva, (r) => [r.sign(), -1]),
      voigt: (r) => [r.uniform(0, 10), r.pick([0, 1, 1, 1]) * r.log(1e-4, 1)],
      far: (r) => polar(r, r.log(7, 1e308), r.uniform(-0.2, 1.2)),
    },
  },
  {
    name: 'expintE1',
    ulps: 4,
    exact: expintE1,
    regions: {
      usual: square(8),
      wide: ring(8, 750),
      small: ring(1e-320, 1),
      axis: nearRealAxis(-60, 60),
      cut: onCut(1e-3, 710),
      high: (r) => [r.uniform(-700, 700), r.sign() * r.log(100, 1e300)],
      circle: (r) => polar(r, r.near(45), r.sign() * (1 - r.log(1e-3, 1))),
      parabola: (r) => {
        const y = r.uniform(-19, 19);
        return [r.near(2 - (y * y) / 8), y];
      },
    },
  },
];

export default references.map(complexReference);
