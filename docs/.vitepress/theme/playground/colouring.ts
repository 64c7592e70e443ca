/** Domain colouring without its page: the functions on offer, and the picture of one of them. */
import { type Complex, ieee } from '@sf/core';
import { outcome } from './model';
import { COMPLEX } from './packages';

type Callable = (...args: unknown[]) => Complex;

export interface ComplexEntry {
  readonly family: string;
  readonly name: string;
  /** Whether an order or a branch comes before z. */
  readonly hasOrder: boolean;
}

const ONE = { re: 1, im: 1 };

/** Every export that takes one complex number to another, perhaps after a real one. */
export const COMPLEX_ENTRIES: ComplexEntry[] = Object.entries(COMPLEX).flatMap(([family, exports]) =>
  Object.entries(exports).flatMap(([name, f]) => {
    const takes = (...args: unknown[]): boolean => outcome(() => typeof (f as Callable)(...args)).text === 'object';
    return takes(ONE) || takes(1, ONE) ? [{ family, name, hasOrder: !takes(ONE) }] : [];
  }),
);

export function functionOf(
  { family, name, hasOrder }: ComplexEntry,
  order: number,
): (z: Complex, policy?: object) => Complex {
  const f = COMPLEX[family][name] as Callable;
  return hasOrder ? (z, policy) => f(order, z, policy) : f;
}

export const showComplex = ({ re, im }: Complex): string =>
  `{ re: ${outcome(() => re).text}, im: ${outcome(() => im).text} }`;

export function complexCode({ family, name, hasOrder }: ComplexEntry, order: number, z: Complex): string {
  return `import { ${name} } from '@sf/${family}/complex';\n\n${name}(${hasOrder ? `${order}, ` : ''}${showComplex(z)});`;
}

/** A square of the plane. */
export interface View {
  readonly centre: Complex;
  readonly halfWidth: number;
}

export function viewOf(re: number, im: number, halfWidth: number): View {
  if (halfWidth > 0 && Number.isFinite(re + im + halfWidth)) return { centre: { re, im }, halfWidth };
  throw new RangeError('the centre must be finite, and the half width a finite number above 0');
}

/** The point at shares of the picture's width from the left, and of its height from the top. */
export function pointAt({ centre, halfWidth }: View, across: number, down: number): Complex {
  return { re: centre.re + halfWidth * (2 * across - 1), im: centre.im + halfWidth * (1 - 2 * down) };
}

/** Red, green and blue, from 0 to 255. */
function colourOf({ re, im }: Complex): number[] {
  const octaves = Math.log2(Math.hypot(re, im));
  if (!Number.isFinite(octaves)) return Array(3).fill(octaves > 0 ? 255 : octaves < 0 ? 0 : 128);
  const shade = 0.68 + 0.32 * (octaves - Math.floor(octaves));
  const angle = Math.atan2(im, re);
  return [0, 1, 2].map((third) => 255 * shade * (0.54 + 0.46 * Math.cos(angle - (2 * Math.PI * third) / 3)));
}

/** So long a stretch of work leaves the page responsive. */
const STRETCH_MILLISECONDS = 25;
/** The side of a square in each pass, so that a slow function shows a coarse picture early. */
const PASSES = [8, 1];

/** Paints a square image, and pauses after each stretch of work. */
export function* paint(
  pixels: Uint8ClampedArray,
  side: number,
  f: ReturnType<typeof functionOf>,
  view: View,
): Generator<void> {
  let deadline = performance.now() + STRETCH_MILLISECONDS;
  for (const step of PASSES) {
    for (let row = 0; row < side; row += step) {
      for (let column = 0; column < side; column += step) {
        const colour = [...colourOf(f(pointAt(view, (column + step / 2) / side, (row + step / 2) / side), ieee)), 255];
        for (let i = 0; i < step * step; i++)
          pixels.set(colour, 4 * ((row + Math.floor(i / step)) * side + column + (i % step)));
        if (column % 16 !== 0 || performance.now() < deadline) continue;
        yield;
        deadline = performance.now() + STRETCH_MILLISECONDS;
      }
    }
  }
}
