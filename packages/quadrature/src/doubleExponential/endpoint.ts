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

/** Where rounding inside f blurs the last doubles, the law is fitted from this many gaps away to 16 times as many. */
const FITTED_FROM = 4194304;

/** It is then checked at these distances in gaps, which are odd so that their roundings differ. */
const CHECKED_AT = [5, 11, 21, 43, 85, 171, 341];
const CHECKED_MIDWAY = 32769;

interface Value {
  readonly re: number;
  readonly im: number;
  readonly size: number;
}

/**
 * The integrand next to a finite bound other than 0, where doubles are too sparse for a singularity: 1e-8 of the
 * integral of 1/√(1 - x) lies between 1 and the double before it.
 *
 * The last few doubles show which power of the distance f follows. That law fills the last gap between doubles, and
 * carries values from the rounded x to the true node. How well it holds gives `error`. Where f rounds x itself, as
 * 1/√(r² - x²) does, the law is fitted further out, and stands for f all the way in from there.
 */
export class EndpointPowerLaw {
  /** The error that the law may bring. */
  error = 0;
  private readonly gap: number;
  private power = 0;
  /** The law gives f up to this distance, where f has the value `last`. Without that, f is called for each node. */
  private reach: number;
  private last: Value | undefined;

  /** @param direction 1 if the range lies above the bound, and -1 if below. */
  constructor(
    private readonly integration: Integration,
    private readonly bound: number,
    private readonly direction: number,
    private readonly sample: Sample,
  ) {
    this.reach = this.gap = spacingTowards(bound, direction);
  }

  /** Finds the law. The range, of the given length, must hold the four doubles next to the bound. */
  fit(length: number, givesComplement: boolean): void {
    const isSingular = this.fitLastDoubles(givesComplement);
    if (isSingular && length > 64 * FITTED_FROM * this.gap && !this.holdsFurtherOut()) this.fitFurtherOut();
  }

  /** f at so many gaps from the bound, if it is finite. */
  private valueAt(gaps: number): Value | undefined {
    const { integration } = this;
    if (!this.sample(this.bound + this.direction * gaps * this.gap, gaps * this.gap)) return undefined;
    return { re: integration.re, im: integration.im, size: modulus(integration.re, integration.im) };
  }

  /** Tells whether f seems singular there. */
  private fitLastDoubles(givesComplement: boolean): boolean {
    const { integration, gap } = this;
    const near = this.valueAt(1);
    const middle = near && this.valueAt(2);
    const far = middle && this.valueAt(4);
    if (!near || !middle || !far) return true;
    if (givesComplement) {
      // An integrand that reads its second argument needs no help.
      this.sample(this.bound + this.direction * gap, gap / 2);
      if (integration.re !== near.re || integration.im !== near.im) return false;
    }
    this.last = near;
    const power = log(middle.size / near.size) / LN_TWO;
    if (!(power < SINGULAR_BELOW)) {
      this.error = gap * modulus(near.re - middle.re, near.im - middle.im);
      return far.size < 0.9 * near.size;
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
    return true;
  }

  /** Rounding may even leave the last doubles on a power law, but with the wrong factor. */
  private holdsFurtherOut(): boolean {
    const { last, power } = this;
    const value = last && this.valueAt(CHECKED_MIDWAY);
    return !!value && Math.abs(value.size / (last.size * pow(CHECKED_MIDWAY, power)) - 1) < 1e-6;
  }

  /** Takes the law from where rounding no longer shows, if it holds near the bound too. */
  private fitFurtherOut(): void {
    const [inner, outer] = [this.valueAt(FITTED_FROM), this.valueAt(16 * FITTED_FROM)];
    if (!inner || !outer) return;
    const power = log(outer.size / inner.size) / (4 * LN_TWO);
    if (!(power > -1 && power < SINGULAR_BELOW)) return;
    const deviation = (gaps: number): number => {
      const value = this.valueAt(gaps);
      const factor = pow(FITTED_FROM / gaps, power);
      return value ? modulus(value.re * factor - inner.re, value.im * factor - inner.im) / inner.size : Infinity;
    };
    const integralTo = (gaps: number): number =>
      (FITTED_FROM * this.gap * inner.size * pow(gaps / FITTED_FROM, 1 + power)) / (1 + power);
    // Each deviation is read as a shift of the singularity, and the largest bounds its true distance from the bound.
    const shift = Math.max(...CHECKED_AT.map((gaps) => (gaps * deviation(gaps)) / -power));
    const error = integralTo(1.05 * shift) + deviation(CHECKED_MIDWAY) * integralTo(FITTED_FROM);
    if (!(shift < 2)) return;
    [this.power, this.error, this.reach, this.last] = [power, error, FITTED_FROM * this.gap, inner];
  }

  /** The double that stands for the node at a distance from the bound. It is never the bound. */
  at(distance: number): number {
    return this.bound + this.direction * Math.max(distance, this.gap);
  }

  /** Puts `distance` times f into the integration's value, and tells whether f was finite. */
  evaluateWeighted(distance: number): boolean {
    const { integration, gap, last, power } = this;
    const x = this.at(distance);
    const isByLaw = last && distance <= this.reach;
    if (isByLaw) {
      integration.re = last.re;
      integration.im = last.im;
    } else if (!this.sample(x, distance)) return false;
    const actual = isByLaw ? this.reach : Math.abs(x - this.bound);
    const isCorrected = power !== 0 && distance < CORRECTED_TO * gap;
    const factor = isCorrected ? actual * pow(distance / actual, 1 + power) : distance;
    integration.re *= factor;
    integration.im *= factor;
    return true;
  }
}
