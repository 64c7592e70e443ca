import { type Bessel, besselI, besselJ, besselK, besselY, derivative } from '../../mp/bessel';
import { real } from '../../mp/real';
import type { Reference } from '../../sweep/reference';
import { rowEdge } from '../gamma/gamma';

const nearZero: Reference['regions'] = { small: (r) => r.log(1e-20, 1), tiny: (r) => r.log(5e-324, 1e-270) };

function oscillating(name: string, f: Bessel, n: number): Reference {
  return {
    name: name + n,
    ulps: 1,
    exact: (x) => f(real(n), x),
    scale: (_, x) => derivative(f)(real(n), x).mul(x.compare(2) < 0 ? x.div(4) : 0.5),
    regions: {
      usual: (r) => r.uniform(0, 70),
      ...nearZero,
      large: (r) => r.log(64, 1e7),
      huge: (r) => r.log(1e6, 1.79e308),
      rows: (r) => r.pick([rowEdge(r, -3, 2), r.near(r.integer(0, 127) / 2 + 0.25, 1e-6)]),
      seams: (r) => r.near(r.pick([1e-280, 0.125, 8, 64, 3e6]), 1e-3),
    },
    points: [[0.24999999999999997], [3.499999994364391], [36.47204099726787], [40.50000000034378]],
  };
}

function monotonic(name: string, f: Bessel, n: number): Reference {
  return {
    name: name + n,
    ulps: 1,
    exact: (x) => f(real(n), x),
    regions: {
      usual: (r) => r.uniform(0, 30),
      ...nearZero,
      large: (r) => r.uniform(30, 700),
      edge: (r) => r.uniform(700, 745),
      rows: (r) => (f === besselI ? Math.abs(rowEdge(r, 0, 8) - 1) : rowEdge(r, -3, 8)),
      seams: (r) => r.near(r.pick([1e-280, 0.125, 700]), 1e-3),
    },
  };
}

const references: Reference[] = [0, 1].flatMap((n) => [
  oscillating('besselJ', besselJ, n),
  oscillating('besselY', besselY, n),
  monotonic('besselI', besselI, n),
  monotonic('besselK', besselK, n),
]);

export default references;
