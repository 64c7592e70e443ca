import { built } from '@sf/tools-testing';
import { seededRandom } from '@sf/core';

// Numbers 1, 2 and 100000 of Generator(SFC64(seed)).random() in NumPy 2.5.5. No release may change them.
test.each([
  [0, 0.5686892493917326, 0.23483041728695253, 0.7888885942010954],
  [1, 0.9956200510286735, 0.372119682975507, 0.2590042489895611],
  [42, 0.5299360452325557, 0.3782490322895635, 0.6685238965610377],
  [2147483648, 0.009346549853339492, 0.4583703539721927, 0.6845247338487217],
  [4294967296, 0.22706506337044485, 0.6736563573303345, 0.41192032493994624],
  [9007199254740991, 0.9860343303814189, 0.3055042130855671, 0.8038825255526814],
])('the seed %p gives the stream of NumPy', (seed, ...expected) => {
  for (const make of [seededRandom, built('core').seededRandom]) {
    const stream = Array.from({ length: 100_000 }, make(seed));
    expect([stream[0], stream[1], stream.at(-1)]).toEqual(expected);
  }
});

test('two streams share no state', () => {
  const [first, second] = [seededRandom(5), seededRandom(5)];
  expect([first(), first()]).toEqual([second(), second()]);
});

test.each([-1, 0.5, NaN, 2 ** 53, '1', undefined])('refuses the seed %p', (seed) => {
  expect(() => seededRandom(seed)).toThrow('seededRandom: the seed must be an integer from 0 up');
});
