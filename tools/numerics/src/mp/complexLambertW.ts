import { complex, type Complex } from './complex';
import { pi, precision, real, type Real, scoped, withPrecision } from './real';

/** Newton's method on w·exp w = z, if it settles. */
function root(z: Complex, start: Complex): Complex | undefined {
  let w = start;
  for (let i = 0; i < 60 && Math.abs(w.re.toNumber()) < 1e4; i++) {
    const step = scoped(() => w.sub(z.div(w.exp())).div(w.add(1)));
    w = w.sub(step);
    if (step.exponent() < Math.min(w.exponent(), 0) - 0.6 * precision()) return w;
  }
  return undefined;
}

/** Whichever root, from several starts, has w + ln w = ln z + 2πik. That tells the branch anywhere off the real axis. */
export function lambertW(k: Real, given: Complex): Complex {
  if (given.isBelow()) return lambertW(k.neg(), given.conj()).conj();
  return withPrecision(precision() + 64 + Math.max(0, 3 * k.exponent()), () => {
    const z = given.im.compare(0) === 0 ? complex(given.re, given.re.abs().scale(-precision() + 32)) : given;
    const logarithm = z.log().add(complex(0, pi().mul(k).mul(2)));
    const p = z.mul(real(1).exp()).add(1).mul(2).pow(0.5);
    for (const start of [
      logarithm.sub(logarithm.log()),
      p.sub(1),
      p.neg().sub(1),
      z,
      z.add(1).log(),
      complex(0, 1.5),
    ]) {
      const w = root(z, start);
      if (w && w.add(w.log()).sub(logarithm).size() < 1e-9) return w;
    }
    throw new Error('no start leads to that branch of W');
  });
}
