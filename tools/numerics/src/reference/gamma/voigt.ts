import { complex } from '../../mp/complex';
import { faddeeva } from '../../mp/complexGamma';
import { pi, real } from '../../mp/real';
import type { Reference } from '../../sweep/reference';

const references: Reference[] = [
  {
    name: 'voigt',
    ulps: 4,
    exact(x, sigma, gamma) {
      if (sigma.compare(0) === 0) return gamma.div(x.sqr().add(gamma.sqr())).div(pi());
      const width = sigma.mul(real(2).sqrt());
      return faddeeva(complex(x, gamma).div(width)).re.div(width).div(pi().sqrt());
    },
    regions: {
      usual: (r) => [r.uniform(-10, 10), r.log(0.1, 10), r.log(0.01, 10)],
      narrow: (r) => [r.uniform(-14, 14), 1, r.log(1e-30, 1)],
      gaussian: (r) => [r.uniform(-39, 39), 1, r.pick([0, r.log(5e-324, 1e-30)])],
      lorentzian: (r) => [r.sign() * r.log(1e-3, 1e3), r.pick([0, 1, 1]) * r.log(1e-14, 1e-2), r.log(1e-3, 1e3)],
      units: (r) => {
        const unit = r.log(1e-305, 1e305);
        return [unit * r.uniform(-50, 50), unit, unit * r.pick([0, r.log(1e-120, 10), r.log(1e-3, 10)])];
      },
      seams: (r) => [Math.SQRT2 * r.near((2 * r.integer(0, 28) + 1) / 8, 1e-3), 1, Math.SQRT2 * r.near(1 / 8, 1e-3)],
    },
    reaches: ([x, sigma, gamma]) => Math.abs(x) < 1e4 * sigma || gamma > 0,
  },
];

export default references;
