import { describeFamily } from '@sf/tools-testing';

const positive: [number, number] = [0, Infinity];

describeFamily('bessel', {
  compound: { hankel1: 2, hankel2: 2, sphericalHankel1: 2, sphericalHankel2: 2 },
  ranges: {
    besselJ0: [-0.403, 1],
    besselJ1: [-0.582, 0.582],
    besselI0: [1, Infinity],
    besselK: positive,
    besselK0: positive,
    besselK1: positive,
    besselKScaled: positive,
    besselKPrime: [-Infinity, 0],
    besselJZero: positive,
    besselYZero: positive,
    besselJPrimeZero: positive,
    besselYPrimeZero: positive,
    airyAiZero: [-Infinity, -2.338],
    airyBiZero: [-Infinity, -1.173],
    sphericalBesselK: positive,
    sphericalBesselJPrime: [-0.437, 0.437],
    sphericalBesselJ: [-0.437, 1],
    airyAi: [-0.42, 0.536],
  },
});
