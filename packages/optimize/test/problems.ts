/**
 * Problems of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981), with their standard
 * starts and published minima. Each is a sum of squares. The benchmark uses them too.
 */
const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;

export interface TestProblem {
  readonly name: string;
  readonly start: readonly number[];
  /** The global minimum, then any local one that the paper lists. Those other than 0 have six digits. */
  readonly minima: readonly number[];
  readonly objective: (x: Float64Array) => number;
  readonly gradient: (x: Float64Array, out: Float64Array) => void;
  /** The residuals and their derivatives, where the problem is small enough to list them. */
  readonly rows?: (x: number[]) => Row[];
}

/** A residual, and its derivative by each variable. */
type Row = readonly [residual: number, ...derivatives: number[]];

function upTo<T>(n: number, item: (i: number) => T): T[] {
  const items = [];
  for (let i = 1; i <= n; i++) items.push(item(i));
  return items;
}

const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

function squares(name: string, start: number[], minima: number[], rows: (x: number[]) => Row[]): TestProblem {
  return {
    name,
    start,
    minima,
    rows,
    objective: (x) => sum(rows([...x]).map(([r]) => r * r)),
    gradient(x, out) {
      const all = rows([...x]);
      for (let j = 0; j < x.length; j++) out[j] = 2 * sum(all.map((row) => row[0] * row[j + 1]));
    },
  };
}

export function extendedRosenbrock(n: number): TestProblem {
  return {
    name: `Rosenbrock, n = ${n}`,
    start: upTo(n, (i) => (i % 2 === 1 ? -1.2 : 1)),
    minima: [0],
    objective(x) {
      let total = 0;
      for (let i = 0; i < n; i += 2) total += 100 * (x[i + 1] - x[i] ** 2) ** 2 + (1 - x[i]) ** 2;
      return total;
    },
    gradient(x, out) {
      for (let i = 0; i < n; i += 2) {
        out[i + 1] = 200 * (x[i + 1] - x[i] ** 2);
        out[i] = -2 * x[i] * out[i + 1] - 2 * (1 - x[i]);
      }
    },
  };
}

const BARD = [0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.1, 4.39];
const GAUSSIAN = [0.3989, 0.3521, 0.242, 0.1295, 0.054, 0.0175, 0.0044, 0.0009];
const KOWALIK_Y = [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246];
const KOWALIK_U = [4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625];

// prettier-ignore
export const PROBLEMS: readonly TestProblem[] = [
  extendedRosenbrock(2),
  squares('Freudenstein and Roth', [0.5, -2], [0, 48.9842], ([a, b]) => [
    [-13 + a + ((5 - b) * b - 2) * b, 1, 10 * b - 3 * b * b - 2],
    [-29 + a + ((b + 1) * b - 14) * b, 1, 3 * b * b + 2 * b - 14],
  ]),
  squares('Powell badly scaled', [0, 1], [0], ([a, b]) => [
    [1e4 * a * b - 1, 1e4 * b, 1e4 * a],
    [exp(-a) + exp(-b) - 1.0001, -exp(-a), -exp(-b)],
  ]),
  squares('Brown badly scaled', [1, 1], [0], ([a, b]) => [[a - 1e6, 1, 0], [b - 2e-6, 0, 1], [a * b - 2, b, a]]),
  squares('Beale', [1, 1], [0], ([a, b]) =>
    [1.5, 2.25, 2.625].map((y, k) => [y - a * (1 - b ** (k + 1)), b ** (k + 1) - 1, a * (k + 1) * b ** k])),
  squares('Jennrich and Sampson', [0.3, 0.4], [124.362], ([a, b]) =>
    upTo(10, (i) => [2 + 2 * i - exp(i * a) - exp(i * b), -i * exp(i * a), -i * exp(i * b)])),
  squares('helical valley', [-1, 0, 0], [0], ([a, b, c]) => {
    const [turns, r] = [atan(b / a) / (2 * PI) + (a < 0 ? 0.5 : 0), sqrt(a * a + b * b)];
    const twist = 50 / (PI * r * r);
    return [[10 * c - 100 * turns, twist * b, -twist * a, 10], [10 * r - 10, 10 * a / r, 10 * b / r, 0], [c, 0, 0, 1]];
  }),
  squares('Bard', [1, 1, 1], [8.21487e-3], ([a, b, c]) => upTo(15, (u) => {
    const [v, w] = [16 - u, Math.min(u, 16 - u)];
    const d = v * b + w * c;
    return [BARD[u - 1] - a - u / d, -1, u * v / (d * d), u * w / (d * d)];
  })),
  squares('Gaussian', [0.4, 1, 0], [1.12793e-8], ([a, b, c]) => upTo(15, (i) => {
    const d = (8 - i) / 2 - c;
    const e = exp(-b * d * d / 2);
    return [a * e - GAUSSIAN[abs(8 - i)], e, -a * e * d * d / 2, a * e * b * d];
  })),
  squares('Gulf', [5, 2.5, 0.15], [0], ([a, b, c]) => upTo(99, (i) => {
    const d = 25 + (-50 * log(i / 100)) ** (2 / 3) - b;
    const p = abs(d) ** c / a;
    return [exp(-p) - i / 100, exp(-p) * p / a, exp(-p) * p * c / d, -exp(-p) * p * log(abs(d))];
  })),
  squares('Box three-dimensional', [0, 10, 20], [0], ([a, b, c]) => upTo(10, (i) => {
    const [t, k] = [i / 10, exp(-i / 10) - exp(-i)];
    return [exp(-t * a) - exp(-t * b) - c * k, -t * exp(-t * a), t * exp(-t * b), -k];
  })),
  squares('Powell singular', [3, -1, 0, 1], [0], ([a, b, c, d]) => [
    [a + 10 * b, 1, 10, 0, 0],
    [sqrt(5) * (c - d), 0, 0, sqrt(5), -sqrt(5)],
    [(b - 2 * c) ** 2, 0, 2 * (b - 2 * c), -4 * (b - 2 * c), 0],
    [sqrt(10) * (a - d) ** 2, sqrt(40) * (a - d), 0, 0, -sqrt(40) * (a - d)],
  ]),
  squares('Wood', [-3, -1, -3, -1], [0], ([a, b, c, d]) => [
    [10 * (b - a * a), -20 * a, 10, 0, 0],
    [1 - a, -1, 0, 0, 0],
    [sqrt(90) * (d - c * c), 0, 0, -sqrt(360) * c, sqrt(90)],
    [1 - c, 0, 0, -1, 0],
    [sqrt(10) * (b + d - 2), 0, sqrt(10), 0, sqrt(10)],
    [sqrt(0.1) * (b - d), 0, sqrt(0.1), 0, -sqrt(0.1)],
  ]),
  squares('Kowalik and Osborne', [0.25, 0.39, 0.415, 0.39], [3.07505e-4], ([a, b, c, d]) => KOWALIK_U.map((u, i) => {
    const below = u * u + u * c + d;
    const ratio = (u * u + u * b) / below;
    return [KOWALIK_Y[i] - a * ratio, -ratio, -a * u / below, a * ratio * u / below, a * ratio / below];
  })),
  squares('Brown and Dennis', [25, 5, -5, -1], [85822.2], ([a, b, c, d]) => upTo(20, (i) => {
    const t = i / 5;
    const [p, q] = [a + t * b - exp(t), c + d * sin(t) - cos(t)];
    return [p * p + q * q, 2 * p, 2 * p * t, 2 * q, 2 * q * sin(t)];
  })),
  squares('Biggs EXP6', [1, 2, 1, 1, 1, 1], [0, 5.65565e-3], ([a, b, c, d, e, f]) => upTo(13, (i) => {
    const t = i / 10;
    const [p, q, r, y] = [exp(-t * a), exp(-t * b), exp(-t * e), exp(-t) - 5 * exp(-i) + 3 * exp(-4 * t)];
    return [c * p - d * q + f * r - y, -t * c * p, t * d * q, p, -q, -t * f * r, r];
  })),
  squares('Watson, n = 6', upTo(6, () => 0), [2.28767e-3], (x) => [
    ...upTo(29, (i): Row => {
      const t = i / 29;
      const s = sum(x.map((xj, j) => xj * t ** j));
      const slope = sum(x.map((xj, j) => j * xj * t ** (j - 1)));
      return [slope - s * s - 1, ...x.map((_, j) => j * t ** (j - 1) - 2 * s * t ** j)];
    }),
    [x[0], 1, 0, 0, 0, 0, 0],
    [x[1] - x[0] ** 2 - 1, -2 * x[0], 1, 0, 0, 0, 0],
  ]),
  squares('penalty I, n = 10', upTo(10, (j) => j), [7.08765e-5], (x) => [
    ...x.map((xi, i): Row => [sqrt(1e-5) * (xi - 1), ...x.map((_, j) => (j === i ? sqrt(1e-5) : 0))]),
    [sum(x.map((xj) => xj * xj)) - 0.25, ...x.map((xj) => 2 * xj)],
  ]),
  squares('variably dimensioned, n = 10', upTo(10, (j) => 1 - j / 10), [0], (x) => {
    const s = sum(x.map((xj, j) => (j + 1) * (xj - 1)));
    const own = x.map((xi, i): Row => [xi - 1, ...x.map((_, j) => Number(j === i))]);
    return [...own, [s, ...upTo(10, (j) => j)], [s * s, ...upTo(10, (j) => 2 * s * j)]];
  }),
  squares('Brown almost-linear, n = 10', upTo(10, () => 0.5), [0, 1], (x) => {
    const productBut = (skipped: number): number => x.reduce((p, xj, j) => (j === skipped ? p : p * xj), 1);
    const linear = upTo(9, (i): Row => [x[i - 1] + sum(x) - 11, ...upTo(10, (j) => (j === i ? 2 : 1))]);
    return [...linear, [productBut(-1) - 1, ...x.map((_, j) => productBut(j))]];
  }),
  squares('discrete boundary value, n = 10', upTo(10, (j) => (j / 11) * (j / 11 - 1)), [0], (x) => x.map((xi, i) => {
    const u = xi + (i + 1) / 11 + 1;
    const derivatives = x.map((_, j) => (j === i ? 2 + 3 * u * u / 242 : -Number(abs(j - i) === 1)));
    return [2 * xi - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + u ** 3 / 242, ...derivatives];
  })),
  squares('Broyden tridiagonal, n = 10', upTo(10, () => -1), [0], (x) => x.map((xi, i) => [
    (3 - 2 * xi) * xi - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1,
    ...x.map((_, j) => [-1, 3 - 4 * xi, -2][j - i + 1] ?? 0),
  ])),
  extendedRosenbrock(10_000),
];

/** Whether a value is one of the problem's published minima. */
export function isMinimum({ minima }: TestProblem, value: number): boolean {
  return minima.some((minimum) => abs(value - minimum) <= 1e-5 * minimum + 1e-9);
}
