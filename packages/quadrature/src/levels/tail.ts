import { log } from '@sf/core/internal';
import { FAR_OUT, type Fault, NEGLIGIBLE } from '../run';

/** The sizes of the terms are kept for each 1/MARKS of t. */
const MARKS = 8;

/** From this t on, a node is within 1e-5 of the range from a finite bound, or beyond 150. */
const OUTSKIRTS = 2;

/** What the terms of one wing show: how far they matter, and how much lies beyond the last of them. */
export class Tail {
  /** The innermost value that was not finite. */
  fault: Fault | undefined;
  private faultT = Infinity;
  private lastT = 0;
  private lastSize = 0;
  /** The largest term from each mark to the next. */
  private readonly sizes: number[] = new Array(7 * MARKS).fill(0);

  record(t: number, size: number): void {
    const mark = Math.floor(t * MARKS);
    if (size > this.sizes[mark]) this.sizes[mark] = size;
    if (t < this.lastT || t > this.faultT) return;
    this.lastT = t;
    this.lastSize = size;
  }

  recordFault(t: number, fault: Fault): void {
    if (t >= this.faultT) return;
    this.faultT = t;
    this.fault = fault;
  }

  /** The t beyond which no more nodes are needed. */
  reach(l1Norm: number): number {
    return l1Norm === 0 ? Infinity : (this.lastMarkThatMatters(l1Norm) + 3) / MARKS;
  }

  /** Whether f failed in the thick of the integral, and not at its fringe. */
  isBroken(l1Norm: number): boolean {
    if (!this.fault) return false;
    if (this.lastT > this.faultT && this.lastSize > NEGLIGIBLE * l1Norm) return true;
    if (this.lastMarkThatMatters(l1Norm) > this.faultT * MARKS) return true;
    return this.faultT < OUTSKIRTS && Math.abs(this.fault.x) < FAR_OUT;
  }

  /** The integral beyond the last node, were the terms to go on falling no faster than they did before it. */
  beyond(l1Norm: number): number {
    if (this.lastSize <= NEGLIGIBLE * l1Norm) return 0;
    const mark = Math.max(Math.floor(this.lastT * MARKS) - 2, 0);
    const decay = log(this.sizes[mark] / this.lastSize) / (this.lastT - mark / MARKS);
    return decay > 0 ? (2 * this.lastSize) / decay : Infinity;
  }

  private lastMarkThatMatters(l1Norm: number): number {
    let mark = this.sizes.length - 1;
    while (mark >= 0 && this.sizes[mark] <= NEGLIGIBLE * l1Norm) mark--;
    return mark;
  }
}
