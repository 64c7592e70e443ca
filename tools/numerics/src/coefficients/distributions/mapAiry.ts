import { stableSource } from '../../fit/stable';

export default (): string =>
  stableSource('MapAiry', 1, {
    from: 2.875,
    inverseTo: 0.575,
    pointOf: (exponent) => exponent.mul(13.5).apply('cbrt').neg(),
    sixths: 1,
  });
