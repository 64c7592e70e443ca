/** Immutable complex numbers of any precision. On the negative axis, the sign of the zero picks the side of a cut. */
import { type Operand, pi, precision, real, type Real, scoped } from './real';

export type ComplexOperand = Complex | Operand;

export class Complex {
  constructor(
    readonly re: Real,
    readonly im: Real,
  ) {}

  add(w: ComplexOperand): Complex {
    return w instanceof Complex
      ? new Complex(this.re.add(w.re), this.im.add(w.im))
      : new Complex(this.re.add(w), this.im);
  }
  sub(w: ComplexOperand): Complex {
    return w instanceof Complex
      ? new Complex(this.re.sub(w.re), this.im.sub(w.im))
      : new Complex(this.re.sub(w), this.im);
  }
  mul(w: ComplexOperand): Complex {
    if (!(w instanceof Complex)) return new Complex(this.re.mul(w), this.im.mul(w));
    return new Complex(this.re.mul(w.re).sub(this.im.mul(w.im)), this.re.mul(w.im).add(this.im.mul(w.re)));
  }
  div(w: ComplexOperand): Complex {
    return w instanceof Complex ? this.mul(w.conj()).div(w.norm()) : new Complex(this.re.div(w), this.im.div(w));
  }
  neg(): Complex {
    return this.mul(-1);
  }
  conj(): Complex {
    return new Complex(this.re, this.im.neg());
  }
  inv(): Complex {
    return this.conj().div(this.norm());
  }
  sqr(): Complex {
    return this.mul(this);
  }
  /** iz. */
  rotate(): Complex {
    return new Complex(this.im.neg(), this.re);
  }
  norm(): Real {
    return this.re.sqr().add(this.im.sqr());
  }
  abs(): Real {
    return this.norm().sqrt();
  }
  arg(): Real {
    return this.im.atan2(this.re);
  }
  exp(): Complex {
    return new Complex(this.im.cos(), this.im.sin()).mul(this.re.exp());
  }
  log(): Complex {
    return new Complex(this.norm().log().div(2), this.arg());
  }
  pow(w: ComplexOperand): Complex {
    return this.log().mul(w).exp();
  }

  /** That of the larger part. */
  exponent(): number {
    return Math.max(this.re.exponent(), this.im.exponent());
  }

  /** The modulus, as a double. */
  size(): number {
    return Math.hypot(this.re.toNumber(), this.im.toNumber());
  }

  /** Whether it is below the real axis, or on its lower side. */
  isBelow(): boolean {
    return this.im.compare(0) < 0 || Object.is(this.im.toNumber(), -0);
  }
}

export const complex = (re: Operand, im: Operand = 0): Complex => new Complex(real(re), real(im));

/** exp(iπx). */
export const halfTurns = (x: Operand): Complex => complex(0, pi().mul(x)).exp();

/**
 * The sum of t₀, t₁, …, where tₖ = next(tₖ₋₁, k), up to the first term that is negligible.
 * @param fewest So many terms are taken in any case, for a series whose terms fall and rise again.
 */
export function sumComplexSeries(first: Complex, next: (term: Complex, k: number) => Complex, fewest = 0): Complex {
  return scoped(() => {
    let [term, sum] = [first, first];
    for (let k = 1; k <= fewest || term.exponent() > sum.exponent() - precision(); k++) {
      term = next(term, k);
      sum = sum.add(term);
      if (k > 1e5 || Number.isNaN(sum.exponent())) throw new Error('a series does not converge');
    }
    return sum;
  });
}
