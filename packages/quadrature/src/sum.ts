import { twoSum } from '@sf/core/internal';

/** |re + i·im|, without overflow on the way. */
export function modulus(re: number, im: number): number {
  if (im === 0) return Math.abs(re);
  const larger = Math.max(Math.abs(re), Math.abs(im));
  const ratio = Math.min(Math.abs(re), Math.abs(im)) / larger;
  return larger * Math.sqrt(1 + ratio * ratio);
}

/** A compensated sum of complex terms, and the sum of their sizes. */
export class Sum {
  l1Norm = 0;
  largestTerm = 0;
  private reHead = 0;
  private reTail = 0;
  private imHead = 0;
  private imTail = 0;

  get re(): number {
    return Number.isFinite(this.reHead) ? this.reHead + this.reTail : this.reHead;
  }

  get im(): number {
    return Number.isFinite(this.imHead) ? this.imHead + this.imTail : this.imHead;
  }

  add(re: number, im: number, size = modulus(re, im)): void {
    this.l1Norm += size;
    if (size > this.largestTerm) this.largestTerm = size;
    const real = twoSum(this.reHead, re);
    this.reHead = real.hi;
    this.reTail += real.lo;
    if (im === 0) return;
    const imaginary = twoSum(this.imHead, im);
    this.imHead = imaginary.hi;
    this.imTail += imaginary.lo;
  }

  /** Adds `factor`, a power of two, times another sum. */
  include(other: Sum, factor: number): void {
    this.add(factor * other.reHead, factor * other.imHead, 0);
    this.l1Norm += factor * other.l1Norm;
    this.largestTerm = Math.max(this.largestTerm, factor * other.largestTerm);
    this.reTail += factor * other.reTail;
    this.imTail += factor * other.imTail;
  }
}
