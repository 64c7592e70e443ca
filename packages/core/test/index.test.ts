import { describeFamily } from '@sf/tools-testing';

describeFamily('core', {
  others: [
    ...['compilePolynomial', 'compileRational', 'evaluatePolynomial', 'evaluateRational'],
    ...['findRoot', 'newton', 'halley', 'toms748', 'sumSeries', 'continuedFraction', 'seededRandom', 'logSumExp'],
  ],
  ranges: {
    sinPi: [-1, 1],
    cosPi: [-1, 1],
    expm1: [-1, Infinity],
    hypot: [0, Infinity],
    acosh: [0, Infinity],
    exp: [0, Infinity],
    sin: [-1, 1],
    cos: [-1, 1],
    sinc: [-0.2173, 1],
    sinhc: [1, Infinity],
    log1pmx: [-Infinity, 0],
    expit: [0, 1],
    lambertW0: [-1, Infinity],
    lambertWm1: [-Infinity, -1],
    lambertW0Prime: [0, Infinity],
    lambertWm1Prime: [-Infinity, 0],
  },
});
