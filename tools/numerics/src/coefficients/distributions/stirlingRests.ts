import { range } from '../../fit/chebyshev';
import { constant } from '../../fit/source';
import { real } from '../../mp/real';

export default function (): string {
  const rests = range(30).map((n) => {
    const value = real(n + 1)
      .lgamma()
      .sub(real(n).pow(n).log())
      .add(n);
    return { hi: value.toNumber(), lo: value.sub(value.toNumber()).toNumber() };
  });
  return constant(
    'SMALL_STIRLING_RESTS',
    "ln n! - n ln n + n, for the n from 0 that are too small for Stirling's series.",
    rests,
  );
}
