/** Functions with known first and second derivatives at a point. The benchmark uses them too. */
const { abs, atan, cos, cosh, exp, log, sin, sqrt, tan, tanh } = Math;

export type Derivative = readonly [name: string, f: (x: number) => number, x: number, first: number, second: number];

export const DERIVATIVES: readonly Derivative[] = [
  ['exp', exp, 1, exp(1), exp(1)],
  ['exp at 0', exp, 0, 1, 1],
  ['exp next to 0', exp, 1e-9, exp(1e-9), exp(1e-9)],
  ['exp far out', exp, 300, exp(300), exp(300)],
  ['sin', sin, 1, cos(1), -sin(1)],
  ['sin far out', sin, 1000, cos(1000), -sin(1000)],
  ['log', log, 2, 0.5, -0.25],
  ['log next to its edge', log, 1e-9, 1e9, -1e18],
  ['log far out', log, 1e9, 1e-9, -1e-18],
  ['sqrt', sqrt, 1e-4, 50, -250000],
  ['an edge at 1', (x) => sqrt(1 - x), 1 - 2 ** -10, -16, -8192],
  ['next to a pole', tan, 1.57, cos(1.57) ** -2, (2 * tan(1.57)) / cos(1.57) ** 2],
  ['reciprocal', (x) => 1 / x, 0.01, -1e4, 2e6],
  ['atan', atan, 0.5, 0.8, -0.64],
  ['Runge', (x) => 1 / (1 + 25 * x * x), 0.2, -2.5, 12.5],
  ['Gaussian tail', (x) => exp(-x * x), 6, -12 * exp(-36), 142 * exp(-36)],
  ['a narrow peak', (x) => exp(-(((x - 1) / 1e-3) ** 2)), 1.0005, -1000 * exp(-0.25), -1e6 * exp(-0.25)],
  ['tanh', tanh, 2, cosh(2) ** -2, (-2 * tanh(2)) / cosh(2) ** 2],
  ['a quintic', (x) => x ** 5 - 3 * x * x, 2, 68, 154],
  ['a large offset', (x) => 1000 + sin(x), 0.5, cos(0.5), -sin(0.5)],
  ['cancellation at 0', (x) => exp(x) - 1, 0, 1, 1],
  ['a ripple on a slope', (x) => x + sin(x) + (1 - cos(x)), 0, 2, 1],
  ['fast waves', (x) => sin(1e4 * x), 0.01, 1e4 * cos(100), -1e8 * sin(100)],
  ['next to a kink', (x) => abs(x) + x * x, 0.01, 1.02, 2],
  ['at the edge of the domain', (x) => (x < 0 ? NaN : exp(x)), 0, 1, 1],
  ['Squire and Trapp', (x) => exp(x) / sqrt(sin(x) ** 3 + cos(x) ** 3), 1.5, 4.05342789389862, 9.463073681596603],
];
