import { complex, type Complex } from '../../mp/complex';
import { airy, besselI, besselJ, besselK, besselY, hankel1, hankel2 } from '../../mp/complexBessel';
import { real, type Real, scoped } from '../../mp/real';
import {
  circle,
  type ComplexReference,
  complexReference,
  type Draw,
  nearImaginaryAxis,
  nearRealAxis,
  nearZero,
  onCut,
  polar,
  ring,
  small,
  square,
} from '../../sweep/complex';
import type { Random } from '../../sweep/random';

const usualOrder = (r: Random): number => r.uniform(-20, 20);
const ordered =
  (order: (r: Random) => number, draw: Draw): Draw =>
  (r) => [order(r), ...draw(r)];

/** Regions are drawn in the w of I and K. J, Y and the Hankel functions take iw. */
function regionsOf(isModified: boolean, isScaled: boolean): Record<string, Draw> {
  const turned =
    (draw: Draw): Draw =>
    (r) => {
      const [v, x, y] = draw(r);
      return isModified ? [v, x, y] : [v, y, x];
    };
  const atOrder = (from: number, to: number, draw: (r: Random, v: number) => number[]): Draw =>
    turned((r) => {
      const v = r.log(from, to);
      return [r.sign() * v, ...draw(r, v)];
    });
  return {
    usual: ordered(usualOrder, ring(0.1, 60)),
    whole: ordered((r) => r.integer(-60, 60) / 2 + r.pick([0, 0, r.sign() * r.log(1e-15, 1e-3)]), ring(1e-3, 100)),
    lowOrder: ordered((r) => r.pick([0, 1, r.uniform(-2, 2), small(r)]), ring(0.3, 40)),
    tiny: ordered((r) => r.sign() * r.log(0.01, 40), ring(1e-320, 1e-3)),
    axes: ordered(usualOrder, (r) => r.pick([nearRealAxis(-40, 40), nearImaginaryAxis(40)])(r)),
    cut: ordered(usualOrder, onCut(0.01, 100)),
    largeOrder: atOrder(20, 1000, (r, v) => polar(r, v * r.log(0.3, 3))),
    turningPoint: atOrder(10, 1000, (r, v) => {
      const [x, y] = polar(r, scoped(() => real(v).apply('cbrt').toNumber()) * r.uniform(0, 16));
      return [x, r.sign() * (v + y)];
    }),
    seams: atOrder(0.1, 30, (r, v) => {
      const y = r.uniform(-2, 2);
      return r.pick([
        circle(Math.sqrt(24 * (v + 7)), 35, Math.max(20, (v * v) / 0.6)),
        () => [r.sign() * r.near(1 - (y * y) / 4), y],
      ])(r);
    }),
    far: turned(
      ordered(usualOrder, (r) => [
        r.sign() * r.log(1e-3, isScaled ? 1e8 : 700),
        r.sign() * r.log(400, r.pick([1e16, 1e308])),
      ]),
    ),
  };
}

/** The zeros lie along an axis, and about an eye-shaped curve through the turning points. */
const zerosOf =
  (f: typeof besselJ): Draw =>
  (r) => {
    const v = r.pick([0, r.uniform(-3, 3), r.uniform(-20, 20)]);
    const [x, y] = r.pick([[r.sign() * r.log(1, 60), r.sign() * 0.3], polar(r, 0.8 * Math.abs(v) + 0.5)]);
    return [v, ...nearZero(r, (z) => f(real(v), z), f === besselI ? [y, x] : [x, y])];
  };

const damping = (part: Real): Complex => complex(part.abs().neg());

const FAMILY: [name: string, f: typeof besselJ, isModified: boolean, scaling: (z: Complex) => Complex][] = [
  ['besselJ', besselJ, false, (z) => damping(z.im)],
  ['besselY', besselY, false, (z) => damping(z.im)],
  ['besselI', besselI, true, (z) => damping(z.re)],
  ['besselK', besselK, true, (z) => z],
  ['hankel1', hankel1, false, (z) => z.rotate().neg()],
  ['hankel2', hankel2, false, (z) => z.rotate()],
];

const cylinders = FAMILY.flatMap(([name, f, isModified, scaling]): ComplexReference[] => [
  { name, ulps: 8, exact: f, rows: 8, regions: { ...regionsOf(isModified, false), zeros: zerosOf(f) } },
  {
    name: `${name}Scaled`,
    ulps: 8,
    exact: (v: Real, z: Complex) => f(v, z).mul(scaling(z).exp()),
    rows: 4,
    regions: regionsOf(isModified, true),
  },
]);

const airyRegions: Record<string, Draw> = {
  usual: square(10),
  small: ring(1e-300, 1),
  wide: ring(10, 110),
  axis: nearRealAxis(-30, 30),
  seams: (r) =>
    polar(r, r.pick([r.near(9.655), r.uniform(3, 9.7)]), r.pick([r.uniform(-1, 1), r.near(r.integer(-3, 3) / 3, 0.2)])),
  farLeft: (r) => {
    const x = r.log(100, r.pick([1e10, 1e300]));
    return [-x, r.uniform(-20, 20) / Math.sqrt(x)];
  },
  farRay: (r) => polar(r, r.log(100, 1e11), r.sign() / 3),
};

/** Each is next to a zero of one of the four, where ζ is beyond a double-double. */
const FAR_ZEROS = [
  [-793295490921762000, 1e-135],
  [-1736720014980.5405, 1e-121],
  [-14071205634559.148, -1e-149],
  [-54844291860731.81, -1e-131],
];

const airyFunctions = ['Ai', 'AiPrime', 'Bi', 'BiPrime'].map((kind): ComplexReference => {
  const exact = (z: Complex): Complex => airy(z, kind.startsWith('Bi'), kind.endsWith('Prime'));
  const zeros: Draw = (r) => nearZero(r, exact, polar(r, r.log(1, 25), kind.startsWith('Bi') ? r.pick([1, 0.35]) : 1));
  return { name: `airy${kind}`, ulps: 8, exact, regions: { ...airyRegions, zeros }, points: FAR_ZEROS };
});

export default [...cylinders, ...airyFunctions].map(complexReference);
