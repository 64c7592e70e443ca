/** Integrals with known values: closed forms, or 30-digit quadrature by mpmath. The benchmark uses them too. */
const { abs, atan, cos, cosh, E, exp, expm1, floor, LN2, log, log1p, PI, sin, sinh, sqrt, SQRT2, tan } = Math;

export type Integral = readonly [name: string, f: (x: number) => number, a: number, b: number, value: number];

/** How far the double `PI / 2` falls short of π/2, which shows where the integrand is singular there. */
const SHORT = cos(PI / 2);

/** Bailey, Jeyabalan and Li, "A comparison of three high-precision quadrature schemes" (2005). */
export const BAILEY: readonly Integral[] = [
  ['Bailey 1', (t) => t * log1p(t), 0, 1, 1 / 4],
  ['Bailey 2', (t) => t * t * atan(t), 0, 1, (PI - 2 + 2 * LN2) / 12],
  ['Bailey 3', (t) => exp(t) * cos(t), 0, PI / 2, expm1(PI / 2) / 2],
  ['Bailey 4', (t) => atan(sqrt(2 + t * t)) / ((1 + t * t) * sqrt(2 + t * t)), 0, 1, (5 * PI * PI) / 96],
  ['Bailey 5', (t) => sqrt(t) * log(t), 0, 1, -4 / 9],
  ['Bailey 6', (t) => sqrt(1 - t * t), 0, 1, PI / 4],
  ['Bailey 7', (t) => sqrt(t) / sqrt(1 - t * t), 0, 1, 1.1981402347355923],
  ['Bailey 8', (t) => log(t) ** 2, 0, 1, 2],
  ['Bailey 9', (t) => log(cos(t)), 0, PI / 2, (-PI * LN2) / 2 + SHORT * (1 - log(SHORT))],
  ['Bailey 10', (t) => sqrt(tan(t)), 0, PI / 2, PI / SQRT2 - 2 * sqrt(SHORT)],
  ['Bailey 11', (t) => 1 / (1 + t * t), 0, Infinity, PI / 2],
  ['Bailey 12', (t) => exp(-t) / sqrt(t), 0, Infinity, sqrt(PI)],
  ['Bailey 13', (t) => exp((-t * t) / 2), 0, Infinity, sqrt(PI / 2)],
  ['Bailey 14', (t) => exp(-t) * cos(t), 0, Infinity, 1 / 2],
];

const wobble = (x: number): number => cos(cos(x) + 3 * sin(x) + 2 * cos(2 * x) + 3 * sin(2 * x) + 3 * cos(3 * x));
const spikes = (x: number): number =>
  cosh(10 * (x - 0.2)) ** -2 + cosh(100 * (x - 0.4)) ** -4 + cosh(1000 * (x - 0.6)) ** -6;

/** Kahaner, "Comparison of numerical quadrature formulas" (1971). */
export const KAHANER: readonly Integral[] = [
  ['Kahaner 1', exp, 0, 1, E - 1],
  ['Kahaner 2', (x) => (x < 0.3 ? 0 : 1), 0, 1, 0.7],
  ['Kahaner 3', sqrt, 0, 1, 2 / 3],
  ['Kahaner 4', (x) => 0.92 * cosh(x) - cos(x), -1, 1, 1.84 * sinh(1) - 2 * sin(1)],
  ['Kahaner 5', (x) => 1 / (x ** 4 + x * x + 0.9), -1, 1, 1.582232963729673],
  ['Kahaner 6', (x) => x ** 1.5, 0, 1, 0.4],
  ['Kahaner 7', (x) => 1 / sqrt(x), 0, 1, 2],
  ['Kahaner 8', (x) => 1 / (1 + x ** 4), 0, 1, 0.866972987339911],
  ['Kahaner 9', (x) => 2 / (2 + sin(10 * PI * x)), 0, 1, 2 / sqrt(3)],
  ['Kahaner 10', (x) => 1 / (1 + x), 0, 1, LN2],
  ['Kahaner 11', (x) => 1 / (1 + exp(x)), 0, 1, 1 + LN2 - log1p(E)],
  ['Kahaner 12', (x) => x / (exp(x) - 1), 0, 1, 0.7775046341122482],
  ['Kahaner 13', (x) => sin(100 * PI * x) / (PI * x), 0.1, 1, 0.009098637539166843],
  ['Kahaner 14', (x) => sqrt(50) * exp(-50 * PI * x * x), 0, 10, 0.5],
  ['Kahaner 15', (x) => 25 * exp(-25 * x), 0, 10, 1],
  ['Kahaner 16', (x) => 50 / (PI * (2500 * x * x + 1)), 0, 10, atan(500) / PI],
  ['Kahaner 17', (x) => 50 * (sin(50 * PI * x) / (50 * PI * x)) ** 2, 0.01, 1, 0.11213930374163741],
  ['Kahaner 18', wobble, 0, PI, 0.8386763426944296],
  ['Kahaner 19', log, 0, 1, -1],
  ['Kahaner 20', (x) => 1 / (x * x + 1.005), -1, 1, (2 * atan(1 / sqrt(1.005))) / sqrt(1.005)],
  ['Kahaner 21', spikes, 0, 1, 0.2108027355005493],
];

/** Chosen to be hard for a general integrator. */
export const TRAPS: readonly Integral[] = [
  ['kink', (x) => abs(x - 1 / 3), 0, 1, 5 / 18],
  ['staircase', floor, 0, 10.5, 50],
  ['jump next to a bound', (x) => (x > 0.9999 ? 2 : 1), 0, 1, 1.0001],
  ['inner singularity', (x) => abs(x - 0.37) ** -0.5, 0, 1, 2 * (sqrt(0.37) + sqrt(0.63))],
  ['inner logarithm', (x) => log(abs(x - 0.7)), 0, 1, 0.7 * log(0.7) + 0.3 * log(0.3) - 1],
  ['singular at both bounds', (x) => 1 / sqrt(1 - x * x), -1, 1, PI],
  ['strong singularity', (x) => x ** -0.9, 0, 1, 10],
  ['nearly singular', (x) => 1 / sqrt(x + 1e-10), 0, 1, 2 * (sqrt(1 + 1e-10) - 1e-5)],
  ['peak at 116', (x) => exp(-0.5 * ((x - 116) / 3.81) ** 2), 0, Infinity, 3.81 * sqrt(2 * PI)],
  ['peak at -1e6', (x) => exp(-((x + 1e6) ** 2)), -Infinity, Infinity, sqrt(PI)],
  ['peaks at 0 and 9000', (x) => exp(-x * x) + exp(-((x - 9000) ** 2)), -Infinity, Infinity, 2 * sqrt(PI)],
  ['boundary layer', (x) => 1e12 * exp(-1e12 * x), 0, 1, 1],
  ['huge range', (x) => exp(-abs(x)) / 2, -1e8, 1e8, 1],
  ['distant bound', (x) => 1 / (1 + x * x), -1e10, Infinity, PI - 1e-10],
  ['600 decades', (x) => 1 / x, 1e-300, 1e300, 600 * Math.LN10],
  ['NaN far out', (x) => x ** 12 * exp(-x), 0, Infinity, 479001600],
  ['slow decay', (x) => x ** -1.1, 1, Infinity, 10],
  ['160 waves', (x) => cos(1000 * x), 0, 1, sin(1000) / 1000],
];

export const INTEGRALS: readonly Integral[] = [...BAILEY, ...KAHANER, ...TRAPS];
