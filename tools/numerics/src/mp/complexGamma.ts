/** The gamma family at complex arguments, by plain series. Each takes the extra bits that its series cancels. */
import { complex, type Complex, sumComplexSeries } from './complex';
import { bernoulli, cosPi, sinPi } from './gamma';
import { euler, pi, precision, real, scoped, withPrecision } from './real';

/** The Bernoulli numbers are kept to some 660 bits, and their series are cut there. */
const bits = (): number => Math.min(precision(), 600);

/** The sum of terms k = 1, 2, … of a series in the Bernoulli numbers, which has fallen far enough after so many. */
function bernoulliSum(first: Complex, ratio: (k: number) => Complex, weight: (k: number) => number): Complex {
  let [factor, sum] = [first, complex(0)];
  for (let k = 1; k <= bits() / 5; k++) {
    sum = sum.add(factor.mul(bernoulli(k)).div(weight(k)));
    factor = factor.mul(ratio(k));
  }
  return sum;
}

/** z, z + 1, … up to where Stirling's series serves, and the point that is reached. */
function steps(z: Complex): [Complex[], Complex] {
  const passed: Complex[] = [];
  let point = z;
  for (; point.size() < bits() / 2; point = point.add(1)) passed.push(point);
  return [passed, point];
}

function sinCosPi({ re, im }: Complex): [Complex, Complex] {
  const [sinh, cosh] = [im.mul(pi()).apply('sinh'), im.mul(pi()).apply('cosh')];
  return [complex(sinPi(re).mul(cosh), cosPi(re).mul(sinh)), complex(cosPi(re).mul(cosh), sinPi(re).mul(sinh).neg())];
}

/** Whether z is too far along the negative axis for steps to the right, and too close to it for Stirling's series. */
const needsReflection = (z: Complex): boolean => z.re.compare(-20) < 0 && z.im.abs().compare(bits()) < 0;

/** DLMF 5.11.1 after the recurrence. Far to the left, the reflection has the branch of Hare, J. Algorithms 25 (1997). */
export function logGamma(z: Complex): Complex {
  if (z.isBelow()) return logGamma(z.conj()).conj();
  if (needsReflection(z)) {
    const turns = z.re.div(2).add(0.25).apply('rint_floor');
    return complex(pi().log(), pi().mul(turns).mul(2))
      .sub(sinCosPi(z)[0].log())
      .sub(logGamma(z.neg().add(1)));
  }
  return scoped(() => {
    const [passed, w] = steps(z);
    const square = w.sqr().inv();
    const series = bernoulliSum(
      w.inv(),
      () => square,
      (k) => 2 * k * (2 * k - 1),
    );
    const stirling = w.sub(0.5).mul(w.log()).sub(w).add(pi().mul(2).log().div(2)).add(series);
    return passed.reduce((sum, point) => sum.sub(point.log()), stirling);
  });
}

/** Whole turns are not taken off a phase on the left, so that a small imaginary part keeps its digits. */
export function gamma(z: Complex): Complex {
  if (z.re.compare(0) < 0 && z.im.abs().compare(1) < 0)
    return sinCosPi(z)[0]
      .mul(gamma(z.neg().add(1)))
      .inv()
      .mul(pi());
  return withPrecision(precision() + Math.max(0, z.exponent()), () => logGamma(z).exp());
}

/** DLMF 5.11.2 after the recurrence. */
export function digamma(z: Complex): Complex {
  if (needsReflection(z)) {
    const [sin, cos] = sinCosPi(z);
    return digamma(z.neg().add(1)).sub(cos.div(sin).mul(pi()));
  }
  return scoped(() => {
    const [passed, w] = steps(z);
    const square = w.sqr().inv();
    const asymptotic = w
      .log()
      .sub(w.inv().div(2))
      .sub(
        bernoulliSum(
          square,
          () => square,
          (k) => 2 * k,
        ),
      );
    return passed.reduce((sum, point) => sum.sub(point.inv()), asymptotic);
  });
}

/** Euler-Maclaurin summation (DLMF 25.2.9), and far to the left the functional equation (DLMF 25.4.2). */
export function zeta(s: Complex): Complex {
  if (s.re.compare(-4) < 0) {
    const mirror = s.neg().add(1);
    return complex(pi().mul(2))
      .pow(s)
      .div(pi())
      .mul(sinCosPi(s.div(2))[0])
      .mul(gamma(mirror))
      .mul(zeta(mirror));
  }
  return scoped(() => {
    const count = Math.ceil(bits() / 2 + s.size());
    const power = (n: number): Complex => s.mul(real(n).log().neg()).exp();
    let sum = complex(0);
    for (let n = 1; n < count; n++) sum = sum.add(scoped(() => power(n)));
    const ratio = (k: number): Complex =>
      s
        .add(2 * k - 1)
        .mul(s.add(2 * k))
        .div(count * count)
        .div((2 * k + 1) * (2 * k + 2));
    const corrections = bernoulliSum(s.div(2 * count), ratio, () => 1);
    return sum.add(power(count).mul(s.sub(1).inv().mul(count).add(0.5).add(corrections)));
  });
}

/** Whether an asymptotic series whose least term is exp(-size) gives every bit. */
const isFar = (size: number): boolean => size > precision();

/** DLMF 7.6.1. */
function erfSeries(z: Complex): Complex {
  return withPrecision(precision() + 3 * z.size() ** 2, () => {
    const square = z.sqr().neg();
    return sumComplexSeries(z, (term, k) =>
      term
        .mul(square)
        .mul(2 * k - 1)
        .div(k * (2 * k + 1)),
    )
      .mul(2)
      .div(pi().sqrt());
  });
}

/** exp(-z²), whose exponent is exact. */
const gaussian = (z: Complex): Complex =>
  withPrecision(precision() + Math.max(0, 2 * z.exponent()), () => z.sqr().neg().exp());

/** exp(z²) erfc z for a large z in the right half plane (DLMF 7.12.1). */
function farErfcx(z: Complex): Complex {
  const step = z.sqr().inv();
  return sumComplexSeries(z.inv().div(pi().sqrt()), (term, k) => term.mul(step).mul(0.5 - k));
}

export function erfc(z: Complex): Complex {
  if (!isFar(z.size() ** 2)) return withPrecision(precision() + 1.5 * z.size() ** 2, () => erfSeries(z).neg().add(1));
  return z.re.compare(0) < 0 ? erfc(z.neg()).neg().add(2) : farErfcx(z).mul(gaussian(z));
}

export const erf = (z: Complex): Complex => (isFar(z.size() ** 2) ? erfc(z).neg().add(1) : erfSeries(z));

/** Far out next to the real axis, exp(-z²) is below the asymptotic series' error, but may be most of the real part. */
export function faddeeva(z: Complex): Complex {
  const turned = z.rotate().neg();
  if (!isFar(z.size() ** 2))
    return withPrecision(precision() + 1.5 * z.size() ** 2, () => erfc(turned).mul(gaussian(z)));
  if (z.im.compare(0) < 0) return gaussian(z).mul(2).sub(faddeeva(z.neg()));
  return z.im.compare(1) < 0 ? farErfcx(turned).add(gaussian(z)) : farErfcx(turned);
}

/** DLMF 6.6.2, and far out 6.12.1. */
export function expintE1(z: Complex): Complex {
  if (isFar(z.size())) {
    const step = z.inv().neg();
    return sumComplexSeries(z.inv(), (term, k) => term.mul(step).mul(k)).mul(z.neg().exp());
  }
  return withPrecision(precision() + 3 * z.size(), () => {
    const sum = sumComplexSeries(z, (term, k) =>
      term
        .mul(z)
        .mul(-k)
        .div((k + 1) * (k + 1)),
    );
    return sum.sub(z.log()).sub(euler());
  });
}
