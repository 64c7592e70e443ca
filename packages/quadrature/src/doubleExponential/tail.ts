import { log } from '@sf/core/internal';
import { NEGLIGIBLE } from '../integration';
import type { NonFinite } from '../nonFinite';

/** The sizes of the terms are kept in this many bins for each unit of t. */
const BINS_PER_UNIT = 8;

/** From this t on, a node is within 1e-5 of the range from a finite bound, or beyond 150. */
const TAIL_FROM = 2;

/** What the terms on one side of t = 0 show: how far they matter, and how much lies beyond the last of them. */
export class Tail {
  /** The innermost value that was not finite. */
  nonFinite: NonFinite | undefined;
  private nonFiniteT = Infinity;
  private lastT = 0;
  private lastSize = 0;
  /** The largest term in each bin. */
  private readonly sizes: number[] = new Array(7 * BINS_PER_UNIT).fill(0);

  record(t: number, size: number): void {
    const bin = Math.floor(t * BINS_PER_UNIT);
    if (size > this.sizes[bin]) this.sizes[bin] = size;
    if (t < this.lastT || t > this.nonFiniteT) return;
    this.lastT = t;
    this.lastSize = size;
  }

  recordNonFinite(t: number, nonFinite: NonFinite): void {
    if (t >= this.nonFiniteT) return;
    this.nonFiniteT = t;
    this.nonFinite = nonFinite;
  }

  /** The t beyond which no more nodes are needed. */
  truncationPoint(l1Norm: number): number {
    return l1Norm === 0 ? Infinity : (this.lastBinThatMatters(l1Norm) + 3) / BINS_PER_UNIT;
  }

  /** Whether f failed among terms that matter, and not in the tail. */
  failsInInterior(l1Norm: number): boolean {
    if (!this.nonFinite) return false;
    if (this.lastT > this.nonFiniteT && this.lastSize > NEGLIGIBLE * l1Norm) return true;
    if (this.lastBinThatMatters(l1Norm) > this.nonFiniteT * BINS_PER_UNIT) return true;
    return this.nonFiniteT < TAIL_FROM;
  }

  /** The integral beyond the last node, were the terms to go on falling no faster than they did before it. */
  truncationError(l1Norm: number): number {
    if (this.lastSize <= NEGLIGIBLE * l1Norm) return 0;
    const bin = Math.max(Math.floor(this.lastT * BINS_PER_UNIT) - 2, 0);
    const decay = log(this.sizes[bin] / this.lastSize) / (this.lastT - bin / BINS_PER_UNIT);
    return decay > 0 ? (2 * this.lastSize) / decay : Infinity;
  }

  private lastBinThatMatters(l1Norm: number): number {
    let bin = this.sizes.length - 1;
    while (bin >= 0 && this.sizes[bin] <= NEGLIGIBLE * l1Norm) bin--;
    return bin;
  }
}
