import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { euler, real, type Real } from '../../mp/real';

export default function (): string {
  const regular = (s: Real): Real => (s.compare(1) === 0 ? euler() : s.apply('zeta').sub(s.sub(1).inv()));
  return piecewiseSource({
    name: 'ZETA',
    about: 'ζ(s) - 1/(s - 1), with rows by s + 8.',
    f: regular,
    size: () => real(0.5),
    partition: geometricPieces([8, 64], (u) => u - 8),
    degree: 11,
    bits: 55,
  });
}
