import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { run, suite, testCase } from '@sf/testkit';
import { project } from '../project';

const { path, read, write } = project({ 'two.txt': 'one\ntwo\n' });
const writing =
  (file, ...outputs) =>
  (t) =>
    outputs.forEach((output) => t.matchesPattern(output, path(file)));
const faults = async (body, options?) => (await run(testCase('c', body), options)).log.map(({ text }) => text);

test('saves what later matches', async () => {
  const body = writing('new/folder/saved.txt', 'Γ = ', '1\n');
  expect(await faults(body)).toEqual(Array(2).fill(expect.stringContaining('--save_pattern=yes writes it')));
  expect(await faults(body, { savePattern: true })).toEqual([]);
  expect(read('new/folder/saved.txt')).toBe('Γ = 1\n');
  expect(await faults(body)).toEqual([]);
});

test('says where the output departs from the pattern, or ends too soon or too late', async () => {
  expect((await faults(writing('two.txt', 'one\n', 'twa\n')))[0]).toMatch(
    /line 2, column 3\n {2}pattern: "two\\n"\n {2}output: {2}"twa\\n"/,
  );
  expect((await faults(writing('two.txt', 'one\n')))[0]).toContain('goes on at line 2, column 1');
  expect((await faults(writing('two.txt', 'one\ntwo\nthree')))[0]).toContain('pattern: nothing more');
});

test('line ends and a byte-order mark do not count', async () => {
  write('windows.txt', '\ufeffone\r\ntwo\r\n');
  expect(await faults((t) => t.matchesPattern('one\ntwo\n', pathToFileURL(path('windows.txt'))))).toEqual([]);
});

test('an aborted case saves nothing, and two cases cannot overwrite one another', async () => {
  const tree = suite('s', [
    testCase('aborted', (t) => [writing('half.txt', 'half')(t), t.fail('stop')]),
    testCase('first', writing('shared.txt', 'a')),
    testCase('second', writing('shared.txt', 'b')),
  ]);
  const { children } = await run(tree, { savePattern: true });
  expect([existsSync(path('half.txt')), read('shared.txt'), children[2].status]).toEqual([false, 'a', 'failed']);
});
