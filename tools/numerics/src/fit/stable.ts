/** The tables of one stable law. The laws' `stable/form.ts` says what they hold. */
import { STANDARD_STABLE, standardEntropy, standardMode } from '../mp/laws/stable';
import { logDensity, logProbability, LOWER, UPPER, type Values } from '../mp/laws/values';
import { kept, real, type Real } from '../mp/real';
import { geometricPieces, type Partition, piecewiseSource } from './piecewise';
import { quantileSource } from './quantiles';
import { toPair } from './rounding';
import { constant } from './source';

const FAR_FROM = 64;
/** The rows of the light tail are by 1/H plus this. */
const LIGHT_SHIFT = 1 / 16;

export interface LightSide {
  /** The distance below 0 at which the central tables end. */
  from: number;
  /** The greatest 1/H beyond there. */
  inverseTo: number;
  /** The point with the exponent H. */
  pointOf(exponent: Real): Real;
  /** The density goes as H to so many sixths, times exp(-H). */
  sixths: number;
}

/** @param shift The central rows are by |z| plus this power of two. */
export function stableSource(name: string, shift: number, light?: LightSide): string {
  const { index, values } = STANDARD_STABLE[name];
  const known = kept(192, (text: string) => values(real(text)));
  const at = (z: Real): Values => known(z.toDecimal(45));
  const fit = (table: string, about: string, partition: Partition, f: (x: Real) => Real): string =>
    piecewiseSource({ name: table, about, partition, f, degree: 12, bits: 56 });
  const fitLog = (table: string, about: string, partition: Partition, f: (x: Real) => Real): string =>
    piecewiseSource({ name: table, about, partition, f, size: () => real(1), degree: 11, bits: 57 });

  const right = geometricPieces([shift, FAR_FROM + shift], (u) => u - shift);
  const left = light
    ? geometricPieces([shift, light.from + shift], (u) => shift - u)
        .pieces.slice(1)
        .reverse()
    : [];
  if (light) right.pieces[0].interval = [-shift / 16, shift / 16];
  const central = { first: right.first, pieces: [...left, ...right.pieces] };
  const sideOf = (z: Real): number => (z.compare(-shift / 16) < 0 ? LOWER : UPPER);
  const far = geometricPieces([4, 48 / index]);

  const parts = [
    fit('DENSITY', 'The density.', central, (z) => logDensity(at(z)).exp()),
    fit('TAIL', 'The lower tail in the rows below 0, and else the upper one.', central, (z) =>
      logProbability(at(z), sideOf(z)).exp(),
    ),
    fitLog('FAR_DENSITY', 'ln f + (index + 1)·y, at y = ln z.', far, (y) =>
      logDensity(at(y.exp())).add(y.mul(index + 1)),
    ),
    fitLog('FAR_TAIL', 'ln S + index·y, at y = ln z.', far, (y) =>
      logProbability(at(y.exp()), UPPER).add(y.mul(index)),
    ),
    quantileSource('POINT', values, (v) => v.apply('sinh').mul(shift), {
      isSymmetric: !light,
      roughFrom: index < 1 ? 0.39 : 1,
    }),
    constant('ENTROPY', 'Of the standard law.', toPair(standardEntropy(name))),
  ];
  if (!light) return parts.join('\n');

  const partition = geometricPieces([LIGHT_SHIFT, light.inverseTo + LIGHT_SHIFT], (u) => u - LIGHT_SHIFT);
  const remainder = (part: 'density' | 'tail', sixths: number) => (v: Real) => {
    const exponent = v.add(2 ** -80).inv();
    const found = at(light.pointOf(exponent));
    // Where the law has taken the exponent out, it is this one but for the rounding of the point.
    const log = found.log.compare(0) === 0 ? exponent : real(0);
    return found[part].log().add(log).sub(exponent.log().mul(sixths).div(6));
  };
  return [
    ...parts,
    fitLog(
      'LIGHT_DENSITY',
      `ln f + H - (${light.sixths}/6)·ln H, at 1/H.`,
      partition,
      remainder('density', light.sixths),
    ),
    fitLog('LIGHT_TAIL', 'ln F + H + ½·ln H, at 1/H.', partition, remainder('tail', -3)),
    constant('ROWS_BELOW', 'The number of central rows below that of 0.', left.length),
    constant('MODE', 'Of the standard law.', toPair(standardMode(name))),
  ].join('\n');
}
