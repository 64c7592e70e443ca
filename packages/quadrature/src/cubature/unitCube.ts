/** An integrand over a box as one over the unit cube. An infinite side is mapped by a rational function, on the scale of f. */
import { ldexp, ratioOfProducts, type Scaled, show } from '@sf/core/internal';

/** The scale of f is sought at the powers of 8 from 1e-30 to 1e30. */
const SCAN_OCTAVES = 99;
const SCAN_STRIDE = 3;

/** Beyond a distance at which f has fallen to this share of its peak, it has died away. */
const DIED_AWAY = 1e-20;

interface Axis {
  /** The finite bound, or 0 for the whole line. */
  readonly origin: number;
  readonly kind: 'finite' | 'half' | 'whole';
  /** The signed length of a finite side, over 2. Of an infinite one, the distance of the middle of the cube. */
  scale: number;
  /** The distance beyond which a value that is not finite counts as 0. */
  diesBy: number;
}

function axisOf(lower: number, upper: number): Axis {
  if (Number.isFinite(lower) && Number.isFinite(upper))
    return { origin: lower, kind: 'finite', scale: upper / 2 - lower / 2, diesBy: Infinity };
  if (lower === -upper) return { origin: 0, kind: 'whole', scale: 1, diesBy: Infinity };
  return {
    origin: lower > -Infinity ? lower : upper,
    kind: 'half',
    scale: lower > -Infinity ? 1 : -1,
    diesBy: Infinity,
  };
}

export class UnitCube {
  evaluations = 0;
  /** The latest point at which f was not finite, and its value. */
  nonFinite: { x: number[]; y: number } | undefined;
  private readonly axes: Axis[];
  private readonly x: Float64Array;

  /** Each lower bound is below its upper one. */
  constructor(
    private readonly f: (x: Float64Array) => number,
    lower: readonly number[],
    upper: readonly number[],
    readonly maxEvaluations: number,
  ) {
    this.axes = lower.map((bound, i) => axisOf(bound, upper[i]));
    this.x = new Float64Array(lower.length);
    this.findScales();
  }

  get dimension(): number {
    return this.axes.length;
  }

  /** The factor that `at` leaves out, since it may be beyond the range of doubles. */
  get volume(): Scaled {
    return ratioOfProducts(this.axes.flatMap(({ kind, scale }) => [Math.abs(scale), kind === 'half' ? 1 : 2]));
  }

  private call(): number {
    const { f, x } = this;
    this.evaluations++;
    const y = f(x);
    if (typeof y !== 'number') throw new TypeError(`cubature: f must give a number, not ${show(y)}`);
    return y;
  }

  /** The integrand at a point inside the cube. It is NaN where f is not finite. */
  at(t: Float64Array): number {
    const { axes, x } = this;
    let [stretch, hasDied] = [1, false];
    for (let i = 0; i < axes.length; i++) {
      const { origin, kind, scale, diesBy } = axes[i];
      if (kind === 'finite') {
        x[i] = origin + scale * t[i] + scale * t[i];
        continue;
      }
      const u = kind === 'half' ? t[i] : 2 * t[i] - 1;
      const rest = kind === 'half' ? 1 - u : 4 * t[i] * (1 - t[i]);
      x[i] = origin + (scale * u) / rest;
      stretch *= (kind === 'half' ? 1 : 1 + u * u) / (rest * rest);
      hasDied ||= Math.abs(x[i] - origin) >= diesBy;
    }
    const y = this.call();
    if (Number.isFinite(y)) return y === 0 ? 0 : y * stretch;
    if (hasDied) return 0;
    this.nonFinite = { x: [...x], y };
    return NaN;
  }

  /** Moves some axes together to the distance at which an octave holds the most of the integral. */
  private scan(moved: readonly Axis[]): void {
    const { axes, x } = this;
    const shares: [distance: number, share: number][] = [];
    for (let octave = -SCAN_OCTAVES; octave <= SCAN_OCTAVES; octave += SCAN_STRIDE) {
      const distance = ldexp(1, octave);
      const sides = moved.some(({ kind }) => kind === 'whole') ? [1, -1] : [1];
      const sizes = sides.map((side) => {
        axes.forEach((axis, i) => {
          const sign = axis.kind === 'whole' ? side : Math.sign(axis.scale);
          // A little off the middle, where symmetry often puts a zero or a singularity.
          x[i] = axis.origin + (moved.includes(axis) ? sign * distance : (0.9 - 0.01 * (i % 8)) * axis.scale);
        });
        return moved.every(({ origin }) => origin + distance !== origin) ? Math.abs(this.call()) : NaN;
      });
      shares.push([distance, Math.max(...sizes) * distance]);
    }
    const finite = shares.filter(([, share]) => share < Infinity);
    const [scale, peak] = finite.reduce((a, b) => (b[1] > a[1] ? b : a), [1, 0]);
    // An integrand that still grows at the end of the scan shows no scale.
    if (peak === 0 || scale === finite.at(-1)![0]) return;
    const last = finite.filter(([, share]) => share > DIED_AWAY * peak).at(-1)![0];
    for (const axis of moved) {
      axis.scale = Math.sign(axis.scale) * 2 * scale;
      if (moved.length === 1 && last < finite.at(-1)![0]) axis.diesBy = ldexp(last, SCAN_STRIDE);
    }
  }

  /** All infinite axes together first, which finds f if it is 0 on most scales; then each alone. */
  private findScales(): void {
    const infinite = this.axes.filter(({ kind }) => kind !== 'finite');
    const scans = [...(infinite.length > 1 ? [infinite] : []), ...infinite.map((axis) => [axis])];
    const cost = scans.length * 2 * ((2 * SCAN_OCTAVES) / SCAN_STRIDE + 1);
    if (cost <= this.maxEvaluations / 2) for (const moved of scans) this.scan(moved);
  }
}

/** What a method makes of the cube. */
export interface CubeEstimate {
  readonly value: number;
  readonly error: number;
  readonly l1Norm: number;
  readonly levels: number;
}

/** The error that is allowed, for an integral of |f| over the cube. */
export type Allowance = (l1Norm: number) => number;
