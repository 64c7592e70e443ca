/** Elliptic integrals and functions by their textbook formulas, which may cancel: the caller raises the precision. */
import { isNegligible } from './iterate';
import { pi, precision, real, type Real, scoped } from './real';

const largest = (values: Real[]): Real => values.reduce((a, b) => (a.compare(b) < 0 ? b : a));
const total = (values: Real[]): Real => values.reduce((a, b) => a.add(b));

/** Whether the values agree to half the precision, so that a function of them is that of their mean. */
const haveMet = (values: Real[]): boolean =>
  values.every((v) => v.sub(values[0]).exponent() < values[0].exponent() - precision() / 2);

/** One step of the duplication theorem (DLMF 19.26.18). */
function duplicated(values: Real[]): Real[] {
  const [a, b, c] = values.slice(0, 3).map((v) => v.sqrt());
  const lambda = a.mul(b).add(c.mul(a.add(b)));
  return values.map((v) => v.add(lambda).div(4));
}

/** DLMF 19.2.18 to 19.2.20. */
export function carlsonRC(x: Real, y: Real): Real {
  const gap = x.sub(y).abs().sqrt();
  if (x.compare(y) === 0) return x.sqrt().inv();
  if (x.compare(y) < 0) return gap.atan2(x.sqrt()).div(gap);
  return (y.compare(0) > 0 ? gap : x.sqrt()).div(y.abs().sqrt()).apply('asinh').div(gap);
}

export function carlsonRF(x: Real, y: Real, z: Real): Real {
  return scoped(() => {
    let values = [x, y, z];
    while (!haveMet(values)) values = duplicated(values);
    return total(values).div(3).sqrt().inv();
  });
}

/** DLMF 19.26.22, and for the principal value 19.20.14 about the largest argument. */
export function carlsonRJ(x: Real, y: Real, z: Real, p: Real): Real {
  return scoped(() => {
    if (p.compare(0) < 0) return principalRJ([x, y, z], p.neg());
    let [values, sum, weight] = [[x, y, z, p], real(0), real(1)];
    while (!haveMet(values)) {
      const [a, b, c] = values.slice(0, 3).map((v) => v.sqrt());
      const next = duplicated(values);
      const alpha = total([a, b, c]).mul(values[3]).add(a.mul(b).mul(c));
      sum = sum.add(carlsonRC(alpha.sqr(), next[3].mul(4).sqr().mul(values[3])).mul(weight));
      [values, weight] = [next, weight.div(4)];
    }
    return total(values).add(values[3]).div(5).pow(-1.5).mul(weight).add(sum.mul(3));
  });
}

function principalRJ(values: Real[], q: Real): Real {
  const z = largest(values);
  const [x, y] = values.filter((_, i) => i !== values.indexOf(z));
  const p = x.add(y).add(q).mul(z).sub(x.mul(y)).div(z.add(q));
  const w = x.mul(y).add(p.mul(q));
  const elementary = x
    .mul(y)
    .mul(z)
    .div(w)
    .sqrt()
    .mul(carlsonRC(w, p.mul(q)));
  return carlsonRJ(x, y, z, p)
    .mul(p.sub(z))
    .add(elementary.sub(carlsonRF(x, y, z)).mul(3))
    .div(q.add(z));
}

/** The terms aₙ and cₙ of the arithmetic-geometric mean of 1 and k′ (DLMF 19.8.1). */
function meanSequence(k: Real): { a: Real; c: Real }[] {
  const terms = [{ a: real(1), c: k }];
  let b = k.sqr().neg().add(1).sqrt();
  for (let [{ a, c }] = terms; terms.length < 3 || !isNegligible(c, a); terms.push({ a, c })) {
    const mean = a.add(b).div(2);
    [a, b, c] = [mean, a.mul(b).sqrt(), c.sqr().div(mean).div(4)];
  }
  return terms;
}

export const completeK = (k: Real): Real => pi().div(2).div(meanSequence(k).at(-1)!.a);

/** DLMF 19.8.6. */
export function completeD(k: Real): Real {
  if (k.compare(0) === 0) return pi().div(4);
  return total(meanSequence(k).map(({ c }, n) => c.sqr().scale(n - 1)))
    .mul(completeK(k))
    .div(k.sqr());
}

export const completeE = (k: Real): Real => completeK(k).sub(completeD(k).mul(k.sqr()));

/** am u for |k| < 1 (DLMF 22.20.3 and 22.20.4). */
export function amplitude(k: Real, u: Real): Real {
  const terms = meanSequence(k.abs()).slice(1);
  const top = terms.at(-1)!.a.mul(u).scale(terms.length);
  return terms.reduceRight((phi, { a, c }) => phi.sin().mul(c).div(a).apply('asin').add(phi).div(2), top);
}
