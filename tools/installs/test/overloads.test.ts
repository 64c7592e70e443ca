/** Boost's overloads on the count of numbers mean something else here. A user's editor and linter must say so. */
import { join } from 'node:path';
import { built } from '@sf/tools-testing';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser, plugin } from 'typescript-eslint';
import { ROOT } from '../src/workspace';

/** A package, a function, its own arguments, and the function that Boost means by one more number. */
const OVERLOADS = [
  ['elliptic', 'ellipticK', [0.5], 'ellipticF'],
  ['elliptic', 'ellipticE', [0.5], 'ellipticEInc'],
  ['elliptic', 'ellipticD', [0.5], 'ellipticDInc'],
  ['elliptic', 'ellipticPi', [0.5, 0.25], 'ellipticPiInc'],
  ['polynomials', 'legendreP', [2, 1], 'assocLegendreP'],
  ['polynomials', 'laguerre', [2, 1], 'assocLaguerre'],
  ['polynomials', 'legendreNext', [2, 1, 1, 1], 'assocLegendreP'],
  ['polynomials', 'laguerreNext', [2, 1, 1, 1], 'assocLaguerre'],
  ['gamma', 'beta', [2, 3], 'betaLower'],
  ['gamma', 'gamma', [2.5], 'gammaUpper'],
  ['gamma', 'expintEi', [2], 'expintEn'],
  ['distributions', 'BetaDistribution.findAlpha', [0.25, 0.01], 'findAlphaFromCdf'],
  ['distributions', 'BetaDistribution.findBeta', [0.25, 0.01], 'findBetaFromCdf'],
];

const cleanUses = (name, args) => [
  `${name}(${args});`,
  `${name}(${args}, { promoteDouble: true });`,
  `[0.5].map(${args.length === 1 ? name : `${name}.bind(null, ${args.slice(0, -1)})`});`,
  args.length === 1 ? `Array.from([0.5], ${name});` : args.length === 2 ? `[2, 3].reduce(${name});` : '',
];

const lines = OVERLOADS.flatMap(([family, name, args], i) => [
  `import { ${name.replace(/\..*/, ` as Law${i}`)} } from '@sf/${family}';`,
  `${name.replace(/.*\./, `Law${i}.`)}(${args}, 0.5); // ${name}`,
  ...cleanUses(name.replace(/.*\./, `Law${i}.`), args),
]);
const boostLines = OVERLOADS.map(([, name]) => lines.findIndex((line) => line.endsWith(`// ${name}`)));

/** The file is never written. */
const FILE = join(ROOT, 'overloads.ts');
const text = lines.join('\n');
const read = (file) => (file === FILE ? text : ts.sys.readFile(file));
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  readFile: read,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    paths: { '@sf/*': [join(ROOT, 'packages/*/dist/index.d.ts')] },
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptSnapshot: (file) => (read(file) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(file))),
  getScriptVersion: () => '1',
});

test('every use compiles, and an editor strikes through only the calls of Boost', () => {
  expect(service.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText)).toEqual([]);
  const struck = service.getSuggestionDiagnostics(FILE).filter(({ reportsDeprecated }) => reportsDeprecated);
  expect(struck.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line)).toEqual(boostLines);
});

test('no-deprecated reports only those calls, and names the right function', () => {
  const config = {
    files: ['**/*.ts'],
    plugins: { ts: plugin },
    languageOptions: { parser, parserOptions: { programs: [service.getProgram()] } },
    rules: { 'ts/no-deprecated': 'error' },
  };
  const reports = new Linter({ cwd: ROOT }).verify(text, config, FILE);
  expect(reports.map(({ line, message }) => [line - 1, message])).toEqual(
    OVERLOADS.map(([, , , meant], i) => [boostLines[i], expect.stringContaining(meant)]),
  );
});

test.each(OVERLOADS)('%s: %s still ignores the extra number', (family, name, args) => {
  const f = name.split('.').reduce((owner, key) => owner[key], built(family));
  expect(f(...args, 0.5)).toBe(f(...args));
});
