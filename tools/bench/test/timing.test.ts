import { race, scalarLoop } from '../src/timing';

test('a scalar loop passes each row and the policy, and stores every result', () => {
  const loop = scalarLoop((a, b, { offset }) => a - b + offset, [Float64Array.of(5, 7), Float64Array.of(1, 2)], {
    offset: 10,
  });
  loop.round(0);
  expect([...loop.results]).toEqual([14, 15]);
});

test('contestants take turns, and each keeps its best round', async () => {
  let order = '';
  const scripted = (name, times) => [name, { results: [0], round: () => ((order += name), times.shift()) }];
  const best = await race(new Map([scripted('a', [9, 3, 4]), scripted('b', [9, 8, 7])]), 2);
  expect([order, ...best.values()]).toEqual(['ababab', 3, 7]);
});

test('a contestant with long passes sits out the later rounds', async () => {
  const slow = { results: { length: 1000 }, round: jest.fn(() => 50_000) };
  await race(new Map([['slow', slow]]), 12);
  // The warm-up, and then passes of 50 ms against a limit of 108.
  expect(slow.round).toHaveBeenCalledTimes(4);
});
