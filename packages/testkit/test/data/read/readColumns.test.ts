import fc from 'fast-check';
import { readColumns, TableError } from '@sf/testkit';

const numeric = (source, options = {}) =>
  readColumns(source, options)
    .filter((column) => column.numeric)
    .map(
      ({ name, values, missing, error }) =>
        `${name}: ${values.join(' ')}, ${missing} missing${error ? `, ${error.message}` : ''}`,
    );

const CLEAN = 'date,rain\n2012-01-01,\n2012-01-02,10.9\n2012-01-03,NA\n2012-01-04,0\n';
const german = CLEAN.replaceAll(',', ';')
  .replace('.', ',')
  .replace(/2012-01-(..)/g, '$1.01.2012');

test.each(
  Object.entries({
    clean: CLEAN,
    'a title': `Rain in Seattle, 2012\n\n${CLEAN}`,
    'a year for a title': `2012\n${CLEAN}`,
    'facts above the header': `Station,1234\nHeight,56\n${CLEAN}`,
    'a total': `${CLEAN}Total,10.9\n`,
    'a Markdown fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    units: CLEAN.replace('\n', '\n,mm\n'),
    quotes: CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'dates in words': CLEAN.replace(/2012-01-(..)/g, '"Jan $1, 2012"'),
    'dates with times, and tabs': CLEAN.replaceAll(',', '\t').replace(/-01-../g, '$& 12:00'),
    'semicolons and decimal commas': german,
    'UTF-16': Buffer.from(`\ufeffRegen;\r\n${german.replaceAll('\n', '\r\n')}`, 'utf16le'),
    "pandas' index": ',date,rain\n0,a,\n1,b,10.9\n2,c,\n3,d,0.0\n',
    "pandas' single column": 'rain\n""\n10.9\n""\n0.0\n',
    "R's row names": '"date" "rain"\n"1" 2012-01-01 NA\n"2" 2012-01-02 10.9\n"3" 2012-01-03 NA\n"4" 2012-01-04 0\n',
    'one column with decimal commas': 'rain\nNA\n10,9\n#N/A\n0\n',
  }),
)('finds the one numeric column with %s', (_, source) => expect(numeric(source)).toEqual(['rain: 10.9 0, 2 missing']));

test('reads a bare list of numbers, with their lines', () => {
  expect(readColumns('\r 1.5\t\r\r0\r+20')).toEqual([
    { name: '', number: 1, numeric: true, values: [1.5, 0, 20], lines: [2, 4, 5], missing: 0, error: undefined },
  ]);
});

test('a slip leaves a column numeric, and is its error alone', () => {
  expect(numeric('a;b;c\n1;1,234;1.234,5\nl;0,5;2\n3;;3\n')).toEqual([
    'a: 1, 0 missing, line 3, column 1: "l" is not a number',
    'b: 1.234 0.5, 1 missing',
    expect.stringMatching(/^c: .*thousands separators/),
  ]);
});

test.each(['2012-01-01,about 5', '2012-01-01,wet', 'a,<0.1'])('the first row, %j, is not taken for names', (row) => {
  const [, rain] = readColumns(`date,rain\n${row}\n2012-01-02,1\n2012-01-03,2\n`);
  expect([rain.name, rain.error.line]).toEqual(['rain', 2]);
});

test('another column settles the decimal mark, and nothing is guessed', () => {
  expect(numeric('a\tb\n1,234\t0,5\n')).toEqual(['a: 1.234, 0 missing', 'b: 0.5, 0 missing']);
  expect(numeric('a\tb\n1,234\t5\n')[0]).toContain('ambiguous');
  expect(() => readColumns('1,5\n2,5\n')).toThrow('the comma is ambiguous');
  expect(numeric('1,5\n2,5\n', { decimal: ',' })).toEqual([': 1.5 2.5, 0 missing']);
});

test('takes a column by its name', () => {
  expect(numeric('day,Rain\n1,2\n', { columns: ['rain'] })).toEqual(['Rain: 2, 0 missing']);
  expect(() => readColumns(CLEAN, { columns: ['snow'] })).toThrow('called "date", "rain"');
});

test('any text gives columns or a TableError', () => {
  const piece = fc.constantFrom(...'1 25 , , ; . NA x " ### # \n \n \n \t 2j'.split(' '), ' ');
  const property = fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), (pieces) => {
    try {
      return readColumns(pieces.join('')).every(({ values, lines }) => values.length === lines.length);
    } catch (error) {
      return error instanceof TableError;
    }
  });
  fc.assert(property, { numRuns: 3000 });
});
