/** A law's density and tails at one point, in a form that reaches beyond the exponents of MPFR. */
import { erfcx } from '../gamma';
import { type Operand, pi, precision, real, type Real, withPrecision } from '../real';

export const LOWER = -1;
export const UPPER = 1;

/** The density is exp(log)·density, and the probability on one side is exp(log)·tail. */
export interface Values {
  side: number;
  log: Real;
  tail: Real;
  density: Real;
}

/** The last argument is the point, and the others are the parameters. */
export type ExactLaw = (...args: Real[]) => Values;

/** A law's summaries, from its parameters. The moments are the mean, variance, skewness and excess kurtosis that exist. */
export interface Figures {
  moments(...parameters: Real[]): Operand[];
  mode(...parameters: Real[]): Operand | undefined;
  entropy(...parameters: Real[]): Operand;
}

/** A law with its summaries. */
export interface WholeLaw extends Figures {
  values: ExactLaw;
}

/** The precision of sums and integrals in which nothing cancels. */
export const BITS = 128;

export const rest = (x: Real): Real => real(1).sub(x);
export const isBelow = (x: Real, y: Real | number): boolean => x.compare(y) < 0;
export const reflected = (values: Values): Values => ({ ...values, side: -values.side });

/** The bits before the point of the largest of these numbers. */
export const bitsAbove = (...sizes: Real[]): number => Math.max(0, ...sizes.map((size) => size.exponent()));

/** The bits that an exact sum of these numbers and 1 may need. */
export function span(sizes: Real[]): number {
  const exponents = sizes.map((size) => size.exponent()).filter(Number.isFinite);
  return Math.max(0, ...exponents) - Math.min(0, ...exponents);
}

/** The same law for x = factor·z. */
export const stretched = (values: Values, factor: Real | number): Values => ({
  ...values,
  density: values.density.div(factor),
});

/** exp y, cut off far beyond the range of doubles so that it is never 0 or ∞. */
export const boundedExp = (y: Real): Real => (isBelow(y.abs(), 1e6) ? y : real(Math.sign(y.compare(0)) * 1e6)).exp();

/** ln(1 + x). MPFR would work at as many bits as a tiny x has zeros. */
export const log1p = (x: Real): Real => (x.exponent() < -precision() ? x : x.apply('log1p'));

/** exp x - 1, likewise. */
export const expm1 = (x: Real): Real =>
  x.exponent() < -precision() ? x : isBelow(x, -precision()) ? real(-1) : x.apply('expm1');

export const logDensity = ({ log, density }: Values): Real => log.add(density.log());

export function logProbability(values: Values, side: number): Real {
  const log = values.log.add(values.tail.log());
  return side === values.side ? log : log1p(boundedExp(log).neg());
}

/** The density over the probability on one side. */
export const rate = (values: Values, side: number): Real =>
  side === values.side
    ? values.density.div(values.tail)
    : boundedExp(logDensity(values).sub(logProbability(values, side)));

/** The standard normal law, with its tail to so many bits. */
export const normal = (z: Real, bits = BITS): Values => ({
  side: isBelow(z, 0) ? LOWER : UPPER,
  log: z.sqr().div(-2),
  tail: withPrecision(bits, () => erfcx(z.abs().div(real(2).sqrt())).div(2)),
  density: pi().mul(2).sqrt().inv(),
});

/** Evaluates with enough more bits for exact sums of the arguments, and for the logarithms of large ones. */
export const evaluateLaw = (law: ExactLaw, args: Real[]): Values =>
  withPrecision(precision() + span(args), () => law(...args));
