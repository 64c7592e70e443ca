/** What a function should return, and where to look. Each file `reference/PACKAGE/NAME.ts` exports a list of these. */
import { modulesIn } from '../modules';
import { real, type Real, withPrecision } from '../mp/real';
import { Random } from './random';

/** One part of a complex result. Its error is counted in ulps of the modulus. */
export interface Part {
  value: Real;
  modulus: Real;
}

export interface Reference {
  /**
   * The export; or `Class.method`, where the last argument goes to the method and the rest to the constructor; or
   * `complex.NAME`, whose arguments `complex.ts` describes.
   */
  name: string;
  /** The largest error allowed, in ulps. */
  ulps: number;
  /** The same under `promoteDouble`, if a function of several arguments honours it. */
  promoted?: number;
  /** The true value, by a formula that shares no code with the library. It runs at two precisions, which must agree. */
  exact(...args: Real[]): Real | Part;
  /** Errors are counted in ulps of this where it is larger than the value: next to a zero, or for an inverse. */
  scale?(value: Real, ...args: Real[]): Real;
  /** Draws of arguments, by region. Every seam between two methods belongs in one. */
  regions: Record<string, (random: Random) => number | number[]>;
  /** Whether `exact` can be evaluated at new arguments, given others that it has served. By default it always can. */
  reaches?(args: number[], known: number[]): boolean;
  /** Rows of the table for each region, where the usual number would take too long. */
  rows?: number;
  /** Points of a sweep for each region, over `--points`. By default they are in proportion to `rows`. */
  sweep?: number;
  /** Chooses the points, in place of the name. References with the same seed and regions get the same points. */
  seed?: string;
  /** Arguments that every table and sweep includes, such as those on which a fault was once found. */
  points?: number[][];
}

export type PackageReference = Reference & { packageName: string };

export const hasOneArgument = ({ regions }: Reference): boolean =>
  [Object.values(regions)[0](new Random(''))].flat().length === 1;

/** Every function of one argument honours `promoteDouble`. */
export const promotedLimit = (reference: Reference): number | undefined =>
  reference.promoted ?? (hasOneArgument(reference) && !reference.name.includes('.') ? 0.51 : undefined);

export async function loadReferences(): Promise<PackageReference[]> {
  const lists = modulesIn<Reference[]>('reference').map(async ({ packageName, load }) =>
    (await load()).map((reference) => ({ ...reference, packageName })),
  );
  return (await Promise.all(lists)).flat();
}

export const USUAL_ROWS = 24;

const AGREED_BITS = 90;
const MAX_BITS = 10_000;

/** The true value and its scale. The precision rises until two evaluations agree, so a formula may cancel. */
export function evaluate(reference: Reference, args: number[]): { value: Real; scale: number } {
  const at = (bits: number): Part => {
    const result = withPrecision(bits, () => reference.exact(...args.map(real)));
    return 'modulus' in result ? result : { value: result, modulus: result };
  };
  let previous = at(128).value;
  for (let bits = 192; bits < MAX_BITS; bits *= 2) {
    const { value, modulus } = at(bits);
    // A zero may be total cancellation, so it is believed only at a precision that spans all doubles.
    const isSettled =
      modulus.compare(0) === 0 ? bits > 2200 : value.sub(previous).exponent() <= modulus.exponent() - AGREED_BITS;
    // An overflow needs only its sign and rough size, which cancellation would not give twice.
    const overflows = Math.abs(value.toNumber()) === Infinity && previous.toNumber() === value.toNumber();
    if (isSettled || (overflows && !(Math.abs(1 - previous.exponent() / value.exponent()) > 1e-3))) {
      const given = withPrecision(128, () => Math.abs(reference.scale?.(value, ...args.map(real)).toNumber() ?? 0));
      const scale = Math.max(given || 0, Math.abs(modulus.toNumber()));
      return { value, scale: scale > Math.abs(value.toNumber()) ? Math.min(scale, Number.MAX_VALUE) : 0 };
    }
    previous = value;
  }
  throw new Error(`the reference for ${reference.name}(${args.join(', ')}) does not settle`);
}
