/** Gives the roots of a real polynomial their symmetry: each is real, or one of an exact conjugate pair. */
import { ldexp } from '@sf/core/internal';
import type { Root } from './aberth';

/** A part below this share of the other is the rounding of the last step. */
const NEGLIGIBLE = 1e-27;

/** How far one root is from the conjugate of another, in its own unit. */
function mismatch(p: Root, q: Root): number {
  const shift = q.exponent - p.exponent;
  return Math.abs(shift) > 2 ? Infinity : Math.abs(p.re - ldexp(q.re, shift)) + Math.abs(p.im + ldexp(q.im, shift));
}

/** The closest matches are made first. A root that is best matched by itself is real. */
export function withSymmetry(roots: readonly Root[]): Root[] {
  const matches: [distance: number, p: Root, q: Root][] = [];
  for (const [i, p] of roots.entries()) {
    const own = Math.abs(p.im) <= Number.EPSILON ? 0 : mismatch(p, p);
    matches.push([own, p, p]);
    for (const q of roots.slice(0, i)) {
      const distance = mismatch(p, q);
      if (distance < own / 2 && Math.abs(q.im) > Number.EPSILON) matches.push([distance, p, q]);
    }
  }
  const left = new Set(roots);
  return matches
    .sort((a, b) => a[0] - b[0])
    .flatMap(([, p, q]) => {
      if (!left.has(p) || !left.has(q)) return [];
      left.delete(p);
      left.delete(q);
      if (p === q) return [{ ...p, im: 0 }];
      const re = Math.abs(p.re) < NEGLIGIBLE ? 0 : p.re;
      return [p.im, -p.im].map((im) => ({ ...p, re, im }));
    });
}
