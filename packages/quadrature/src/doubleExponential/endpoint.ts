import { LN_TWO, log, pow } from '@sf/core/internal';
import type { Integration } from '../integration';
import { spacingTowards } from '../spacing';
import { modulus } from '../sum';

/** Calls f at x, which lies at `distance` from the bound, and tells whether its value is finite. */
export type Sample = (x: number, distance: number) => boolean;

/** A weaker power than this is taken for a constant. A logarithm looks like the power -0.027. */
const SINGULAR_BELOW = -0.001;

/** The error, in units of the last gap's share of the integral, where f follows no integrable power. */
const GREATEST_ERROR = 1e6;

/** From this many gaps away, the rounding of x changes f by too little to correct. */
const CORRECTED_TO = 1e14;

/**
 * The integrand next to a finite bound other than 0, where doubles are too sparse for a singularity: 1e-8 of the
 * integral of 1/√(1 - x) lies between 1 and the double before it.
 *
 * The last few doubles show which power of the distance f follows. That law fills the last gap between doubles, and
 * carries values from the rounded x to the true node. How well it holds gives `error`.
 */
export class EndpointPowerLaw {
  /** The error that the law may bring. */
  error = 0;
  private readonly gap: number;
  private power = 0;
  /** f at the last double, unless f is to be called for each node in the last gap. */
  private last: { re: number; im: number } | undefined;

  /** @param direction 1 if the range lies above the bound, and -1 if below. */
  constructor(
    private readonly integration: Integration,
    private readonly bound: number,
    private readonly direction: number,
    private readonly sample: Sample,
  ) {
    this.gap = spacingTowards(bound, direction);
  }

  /** Finds the law. The range must hold the four doubles next to the bound. */
  fit(givesComplement: boolean): void {
    const { integration, gap } = this;
    const values = [];
    for (const distance of [gap, 2 * gap, 4 * gap]) {
      if (!this.sample(this.bound + this.direction * distance, distance)) return;
      values.push({ re: integration.re, im: integration.im, size: modulus(integration.re, integration.im) });
    }
    const [near, middle, far] = values;
    if (givesComplement) {
      // An integrand that reads its second argument needs no help.
      this.sample(this.bound + this.direction * gap, gap / 2);
      if (integration.re !== near.re || integration.im !== near.im) return;
    }
    this.last = near;
    const power = log(middle.size / near.size) / LN_TWO;
    if (!(power < SINGULAR_BELOW)) {
      this.error = gap * modulus(near.re - middle.re, near.im - middle.im);
      return;
    }
    const turn = modulus(near.re / near.size - middle.re / middle.size, near.im / near.size - middle.im / middle.size);
    const drift = Math.abs(log(far.size / middle.size) / LN_TWO - power) + turn + 4 * Number.EPSILON;
    // The gap holds `share` times gap·f, and that is spread over about 1.5·share octaves, in each of which the power drifts.
    const share = 1 / (1 + power);
    const spread = 3 * share * share * drift * (1 + 1.5 * share);
    // A drift above the noise may also mean that the singularity lies that part of a gap beyond the bound.
    const error = spread + (drift > 1e-13 ? 3 * share * pow(drift, 1 + power) : 0);
    const holds = power > -1 && error < GREATEST_ERROR;
    this.error = gap * near.size * (holds ? error : GREATEST_ERROR);
    if (holds) this.power = power;
  }

  /** The double that stands for the node at a distance from the bound. It is never the bound. */
  at(distance: number): number {
    return this.bound + this.direction * Math.max(distance, this.gap);
  }

  /** Puts `distance` times f into the integration's value, and tells whether f was finite. */
  evaluateWeighted(distance: number): boolean {
    const { integration, gap, last, power } = this;
    const x = this.at(distance);
    if (last && distance <= gap) {
      integration.re = last.re;
      integration.im = last.im;
    } else if (!this.sample(x, distance)) return false;
    const actual = Math.abs(x - this.bound);
    const isCorrected = power !== 0 && distance < CORRECTED_TO * gap;
    const factor = isCorrected ? actual * pow(distance / actual, 1 + power) : distance;
    integration.re *= factor;
    integration.im *= factor;
    return true;
  }
}
