/** A complex function: its value, its code, and its picture by domain colouring. */
import { type Complex, ieee } from '@sf/core';
import { argumentsOf, type Fields, type State } from './address';
import { outcome, readNumber } from './model';
import { COMPLEX } from './packages';

type ComplexFunction = (z: Complex, policy?: object) => Complex;

export function completeComplex({ entry, fields }: State): Fields {
  const order = Object.fromEntries(argumentsOf(entry).map((name, i) => [name, String(entry.start![i])]));
  return { ...order, re: '1', im: '1', centreRe: '0', centreIm: '0', halfWidth: '5', ...fields };
}

/** The order or the branch, if there is one. */
const leadingOf = ({ entry, fields }: State): number[] => argumentsOf(entry).map((name) => readNumber(fields[name]));

export function functionOf(state: State): ComplexFunction {
  const f = COMPLEX[state.entry.family][state.entry.name] as (...args: unknown[]) => Complex;
  const leading = leadingOf(state);
  return (z, policy) => f(...leading, z, policy);
}

export const argumentOf = ({ fields }: State): Complex => ({ re: readNumber(fields.re), im: readNumber(fields.im) });

export const showComplex = ({ re, im }: Complex): string =>
  `{ re: ${outcome(() => re).text}, im: ${outcome(() => im).text} }`;

export function complexCode(state: State): string {
  const { name, from } = state.entry;
  const args = [...leadingOf(state), showComplex(argumentOf(state))];
  return `import { ${name} } from '${from}';\n\n${name}(${args.join(', ')});`;
}

/** A square of the plane. */
export interface View {
  readonly centre: Complex;
  readonly halfWidth: number;
}

export function viewOf({ fields }: State): View {
  const [re, im, halfWidth] = [fields.centreRe, fields.centreIm, fields.halfWidth].map(readNumber);
  const reach = Math.max(Math.abs(re), Math.abs(im)) + halfWidth;
  if (halfWidth > 0 && Number.isFinite(reach)) return { centre: { re, im }, halfWidth };
  throw new RangeError('the half width must be above 0, and the edges of the square finite');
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
const PASSES = [32, 8, 1];

/** Paints a square image, and pauses after each stretch of work. It yields the side of the squares that it has got to. */
export function* paint(pixels: Uint8ClampedArray, side: number, f: ComplexFunction, view: View): Generator<number> {
  let deadline = performance.now() + STRETCH_MILLISECONDS;
  for (const step of PASSES) {
    for (let row = 0; row < side; row += step) {
      for (let column = 0; column < side; column += step) {
        const colour = [...colourOf(f(pointAt(view, (column + step / 2) / side, (row + step / 2) / side), ieee)), 255];
        for (let i = 0; i < step * step; i++)
          pixels.set(colour, 4 * ((row + Math.floor(i / step)) * side + column + (i % step)));
        if (performance.now() < deadline) continue;
        yield step;
        deadline = performance.now() + STRETCH_MILLISECONDS;
      }
    }
  }
}
