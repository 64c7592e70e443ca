import { describeFamily } from '@sf/tools-testing';

describeFamily('core', {
  others: [
    ...['compilePolynomial', 'compileRational', 'evaluatePolynomial', 'evaluateRational'],
    ...['newton', 'halley', 'toms748', 'sumSeries', 'continuedFraction', 'seededRandom'],
  ],
  ranges: { sinPi: [-1, 1], cosPi: [-1, 1], expm1: [-1, Infinity], hypot: [0, Infinity], acosh: [0, Infinity] },
});
