/** The real branches of Lambert's W, by Newton's method on w·eʷ - x. */
import { converge } from './iterate';
import { precision, real, type Real, withPrecision } from './real';

/** The branch is 0 or -1. Next to -1/e half of the bits are lost, so it works with twice as many. */
export function lambertW(x: Real, branch: number): Real {
  if (x.compare(0) === 0) return x;
  return withPrecision(2 * precision() + 64, () => {
    const p = (): Real => x.mul(real(1).exp()).add(1).mul(2).sqrt();
    const log = (): Real => x.neg().log();
    const [near, far] =
      branch === 0
        ? [() => p().sub(1), () => x.apply('log1p')]
        : [() => p().neg().sub(1), () => log().sub(log().neg().log())];
    return converge(x.compare(-0.25) < 0 ? near() : far(), (w) => w.sub(x.mul(w.neg().exp())).div(w.add(1)));
  });
}
