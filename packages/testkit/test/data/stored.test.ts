/** What release 0.1 writes and users keep. These texts are never edited: a later format gets texts of its own. */
import { readTable, run, testCase } from '@sf/testkit';
import { project } from '../project';

const { path } = project({ 'kept.pattern': 'Γ(5) = 24\nΓ(6) = 120\n' });

test.each([',', ';', '\t', '|', ' '])('a table with the separator %j opens whole', (separator) => {
  const stored = `"'=x"~"f, exact"
-0~0.1000000000000000000000
1.125~3.333333333333333333333333333333333333333e-400
1e+21~-Infinity
NaN~5e-324
`;
  expect(readTable(Buffer.from(stored.replaceAll('~', separator)))).toEqual({
    columns: ['=x', 'f, exact'],
    rows: [
      [-0, '0.1000000000000000000000'],
      [1.125, '3.333333333333333333333333333333333333333e-400'],
      [1e21, -Infinity],
      [NaN, 5e-324],
    ],
  });
});

test('a pattern file still matches', async () => {
  const lines = ['Γ(5) = 24\n', 'Γ(6) = 120\n'];
  const result = await run(testCase('c', (t) => lines.forEach((line) => t.matchesPattern(line, path('kept.pattern')))));
  expect(result).toMatchObject({ status: 'passed', assertions: { passed: 2 } });
});
