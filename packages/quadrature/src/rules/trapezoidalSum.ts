import { modulus, Sum } from '../sum';

const BINS = 16;

/** cos(kπ/8) for k from 0 to 7. */
function cosines(): number[] {
  const [first, third] = [Math.sqrt(2 + Math.SQRT2) / 2, Math.sqrt(2 - Math.SQRT2) / 2];
  return [1, first, Math.SQRT1_2, third, 0, -third, -Math.SQRT1_2, -first];
}

const COSINES = /* @__PURE__ */ cosines();

const cosine = (k: number): number => (k & 8 ? -COSINES[k & 7] : COSINES[k & 7]);
const emptyBins = (): Sum[] => Array.from({ length: BINS }, () => new Sum());

/**
 * A trapezoidal sum that estimates its own error.
 *
 * The difference between two levels is the Fourier transform of the terms at the highest frequency that the step
 * resolves. At a kink or a jump it vanishes by chance far too often. Keeping the terms apart by their index modulo 16
 * gives the transform at the three next frequencies too, and they do not all vanish together.
 */
export class TrapezoidalSum {
  private bins = emptyBins();

  add(index: number, re: number, im: number): void {
    this.bins[index & (BINS - 1)].add(re, im);
  }

  /** Halves the step: each term so far is halved, and its index doubled. */
  refine(): void {
    const finer = emptyBins();
    this.bins.forEach((bin, index) => finer[(2 * index) % BINS].include(bin, 0.5));
    this.bins = finer;
  }

  total(): Sum {
    const total = new Sum();
    for (const bin of this.bins) total.include(bin, 1);
    return total;
  }

  /** @param cosinesOnly Leaves out the sines, which see a jump between the two ends of a range. */
  error(cosinesOnly = false): number {
    let largest = 0;
    for (let frequency = 5; frequency <= BINS / 2; frequency++) {
      largest = Math.max(
        largest,
        modulus(this.fourierCoefficient(frequency, 0), cosinesOnly ? 0 : this.fourierCoefficient(frequency, 4)),
      );
    }
    return 2 * largest;
  }

  private fourierCoefficient(frequency: number, phase: number): number {
    const sum = new Sum();
    this.bins.forEach(({ re, im }, index) => {
      const factor = cosine(frequency * index + phase);
      sum.add(factor * re, factor * im, 0);
    });
    return modulus(sum.re, sum.im);
  }
}
