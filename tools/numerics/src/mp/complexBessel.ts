/** Bessel and Airy functions at complex arguments, by their power series, and far out by their asymptotic series. */
import { complex, type Complex, halfTurns, sumComplexSeries } from './complex';
import { sinPi } from './gamma';
import { pi, precision, real, type Real, scoped, withPrecision } from './real';

/** Σ yᵏ/(k!(v + 1)ₖ), with the extra bits that it may cancel. */
function powerSum(v: Real, argument: () => Complex): Complex {
  const fewest = Math.max(0, -v.toNumber());
  return withPrecision(precision() + 3 * Math.sqrt(argument().size()) + fewest, () => {
    const y = argument();
    return sumComplexSeries(complex(1), (term, k) => term.mul(y).div(v.add(k).mul(k)), fewest);
  });
}

/** The series of DLMF 10.40.2. */
function hankelSum(v: Real, w: Complex): Complex {
  const step = w.inv();
  return sumComplexSeries(complex(1), (term, k) =>
    term
      .mul(step)
      .mul(v.sqr().sub((k - 0.5) ** 2))
      .div(2 * k),
  );
}

const farK = (v: Real, w: Complex): Complex =>
  w.inv().mul(pi()).div(2).pow(0.5).mul(w.neg().exp()).mul(hankelSum(v, w));

/** For w in the right half plane: DLMF 10.25.2, and far out 10.40.5. */
function rightI(v: Real, w: Complex): Complex {
  if (w.isBelow()) return rightI(v, w.conj()).conj();
  if (w.size() > precision() + v.toNumber() ** 2) {
    const growing = w.mul(pi()).mul(2).pow(-0.5).mul(w.exp()).mul(hankelSum(v, w.neg()));
    return growing.add(farK(v, w).mul(halfTurns(v)).rotate().div(pi()));
  }
  const order = v.round().compare(v) === 0 ? v.abs() : v;
  return w
    .div(2)
    .pow(order)
    .div(order.add(1).apply('gamma'))
    .mul(powerSum(order, () => w.sqr().div(4)));
}

/** DLMF 10.27.4, just off an integer order. */
function lowOrderK(v: Real, w: Complex): Complex {
  if (w.size() > precision()) return farK(v, w);
  const bits = precision();
  const offset = Math.min(bits, -v.sub(v.round()).exponent());
  return withPrecision(bits + offset + 3 * w.size() + 10, () => {
    const order = offset < bits ? v : v.round().add(real(1).scale(-bits));
    return rightI(order.neg(), w).sub(rightI(order, w)).mul(pi()).div(sinPi(order).mul(2));
  });
}

/** For w in the right half plane, where the upward recurrence is stable. */
function rightK(v: Real, w: Complex): Complex {
  if (w.size() > precision() + v.toNumber() ** 2) return farK(v, w);
  const count = v.abs().round().toNumber();
  const mu = v.abs().sub(count);
  const slope = w.inv().mul(2);
  let pair = [lowOrderK(mu, w), lowOrderK(mu.add(1), w)];
  for (let k = 1; k <= count; k++) pair = scoped(() => [pair[1], pair[0].add(pair[1].mul(slope).mul(mu.add(k)))]);
  return pair[0];
}

type Cylinder = (v: Real, z: Complex) => Complex;

/** A function from its values in the upper half plane, and those of its mirror image. */
const fromAbove =
  (above: Cylinder, mirror = above): Cylinder =>
  (v, z) =>
    z.isBelow() ? mirror(v, z.conj()).conj() : above(v, z);

/** DLMF 10.34.1 and 10.34.2. */
export const besselI = fromAbove((v, z) => (z.re.compare(0) < 0 ? rightI(v, z.neg()).mul(halfTurns(v)) : rightI(v, z)));
export const besselK = fromAbove((v, z) =>
  z.re.compare(0) < 0 ? rightK(v, z.neg()).div(halfTurns(v)).sub(rightI(v, z.neg()).mul(pi()).rotate()) : rightK(v, z),
);

/** DLMF 10.27.6 and 10.27.8. */
const upperJ: Cylinder = (v, z) => rightI(v, z.rotate().neg()).mul(halfTurns(v.div(2)));
const upperH1: Cylinder = (v, z) =>
  rightK(v, z.rotate().neg())
    .div(halfTurns(v.div(2)))
    .rotate()
    .mul(-2)
    .div(pi());
const upperH2: Cylinder = (v, z) => upperJ(v, z).mul(2).sub(upperH1(v, z));

export const besselJ = fromAbove(upperJ);
export const besselY = fromAbove((v, z) => upperJ(v, z).sub(upperH1(v, z)).rotate());
export const hankel1 = fromAbove(upperH1, upperH2);
export const hankel2 = fromAbove(upperH2, upperH1);

const zetaOf = (z: Complex): Complex => z.pow(1.5).div(1.5);

/** Ai or Ai′ at any angle: DLMF 9.7.5 and 9.7.6, and next to the negative axis 9.2.12. */
function farAi(z: Complex, isDerivative: boolean): Complex {
  if (Math.abs(z.arg().toNumber()) > 2.2)
    return turnedAi(z, 2, isDerivative)
      .add(turnedAi(z, -2, isDerivative))
      .neg();
  const size = isDerivative ? z.pow(0.25).neg() : z.pow(-0.25);
  const sum = hankelSum(real(isDerivative ? 2 : 1).div(3), zetaOf(z));
  return size.mul(zetaOf(z).neg().exp()).mul(sum).div(pi().sqrt().mul(2));
}

/** ω·Ai(ωz) or its derivative in z, with ω = exp(iπ·thirds/3). */
function turnedAi(z: Complex, thirds: number, isDerivative: boolean): Complex {
  const omega = halfTurns(real(thirds).div(3));
  return farAi(z.mul(omega), isDerivative).mul(isDerivative ? omega.sqr() : omega);
}

/** DLMF 9.4, and far out Bi from 9.2.10. */
export function airy(z: Complex, isBi: boolean, isDerivative: boolean): Complex {
  const zeta = z.size() ** 1.5 / 1.5;
  if (zeta > precision()) {
    return withPrecision(precision() + 1.5 * z.exponent(), () =>
      isBi
        ? turnedAi(z, -2, isDerivative)
            .sub(turnedAi(z, 2, isDerivative))
            .rotate()
        : farAi(z, isDerivative),
    );
  }
  return withPrecision(precision() + 3 * zeta, () => {
    const third = real(1).div(3);
    const series = (thirds: number): Complex => powerSum(third.mul(thirds), () => z.sqr().mul(z).div(9));
    const f = (isDerivative ? series(2).mul(z.sqr()).div(2) : series(-1)).div(
      real(9).apply('cbrt').mul(third.mul(2).apply('gamma')),
    );
    const g = (isDerivative ? series(-2) : series(1).mul(z)).div(real(3).apply('cbrt').mul(third.apply('gamma')));
    return isBi ? f.add(g).mul(real(3).sqrt()) : f.sub(g);
  });
}
