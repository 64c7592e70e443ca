import type { Vector } from './vectors';

/** A variable is resolved to this part of its size, or of the range that it has crossed if that is less. */
const RELATIVE = 1e-7;

/** At first it is never asked for more than this part of its size, or than the second part of its largest size. */
const FINEST = 1e-12;
const FINEST_AT_ZERO = 1e-30;

/** Each time that rounding defeats those two, they grow by these factors, up to `RELATIVE`. */
const RELAXATION = 30;
const RELAXATION_AT_ZERO = 1e5;

/** How closely each variable is to be found, in units that the run itself has shown. */
export class Resolution {
  private readonly least: Vector;
  private readonly greatest: Vector;
  private finest = FINEST;
  private finestAtZero = FINEST_AT_ZERO;

  constructor(private readonly x: Vector) {
    this.least = x.slice();
    this.greatest = x.slice();
  }

  /** Forgets all but the present x. */
  reset(): void {
    this.least.set(this.x);
    this.greatest.set(this.x);
    this.finest = FINEST;
    this.finestAtZero = FINEST_AT_ZERO;
  }

  forget(i: number): void {
    this.least[i] = this.greatest[i] = this.x[i];
  }

  /** Takes note of the present x. */
  update(): void {
    const { x, least, greatest } = this;
    for (let i = 0; i < x.length; i++) {
      if (x[i] < least[i]) least[i] = x[i];
      if (x[i] > greatest[i]) greatest[i] = x[i];
    }
  }

  relax(): void {
    this.finest = Math.min(RELAXATION * this.finest, RELATIVE);
    this.finestAtZero = Math.min(RELAXATION_AT_ZERO * this.finestAtZero, RELATIVE);
  }

  /** The largest |xᵢ| so far. */
  extent(i: number): number {
    return Math.max(-this.least[i], this.greatest[i]);
  }

  range(i: number): number {
    return this.greatest[i] - this.least[i];
  }

  /** The least change of xᵢ that counts. */
  tolerance(i: number): number {
    const size = Math.abs(this.x[i]);
    const floor = Math.max(this.finest * size, this.finestAtZero * (this.extent(i) || 1), Number.MIN_VALUE);
    return Math.max(RELATIVE * Math.min(size, this.range(i)), floor);
  }

  /** Whether xᵢ has become so small that its minimum may be at 0. */
  isVanishing(i: number): boolean {
    return Math.abs(this.x[i]) <= RELATIVE * this.extent(i);
  }

  /** Whether the step to a point changes nothing that counts. A variable on its way to 0 has no size to go by. */
  isNegligible(point: Vector): boolean {
    for (let i = 0; i < point.length; i++) {
      const change = Math.abs(point[i] - this.x[i]);
      if (change > this.tolerance(i) && change > FINEST * this.extent(i)) return false;
    }
    return true;
  }
}
