import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entriesOf, readWorkspace, ROOT, withDependencies } from '@sf/tools-installs/workspace';
import { contractFaults, writeRecords } from '../src/contract/record';
import { Sources } from '../src/contract/uses';

const workspace = readWorkspace(ROOT);
const packages = [...workspace.values()];

test('the records of what is compiled in are current, and no changeset is missing', async () => {
  expect(await contractFaults(ROOT)).toEqual([]);
});

test('an /internal entry lists only what a sibling imports', () => {
  const sources = new Sources(workspace);
  const show = ({ file, name }) => `${file} ${name}`;
  const imported = new Set(packages.flatMap((one) => sources.importsOf(one)).map(show));
  const listed = packages.flatMap((one) => sources.internalNamesOf(one)).map(show);
  expect(listed.length).toBeGreaterThan(0);
  // The declarations of each batch entry name these types, which its source leaves to inference.
  const inferred = ['BatchFunction', 'ComplexBatchFunction', 'ComplexBatchInput'];
  expect(listed.filter((name) => !imported.has(name))).toEqual(
    inferred.map((type) => expect.stringMatching(` ${type}$`)),
  );
});

test.each(packages.map((one) => [one.name, one]))('the built %s reaches siblings by public entries alone', (_, one) => {
  const dist = join(one.folder, 'dist');
  const code = readdirSync(dist).filter((file) => !file.endsWith('.map'));
  const specifiers = code.flatMap(
    (file) => readFileSync(join(dist, file), 'utf8').match(/(?<=(?:from|import|require\()\s*["'])@sf\/[\w/]+/g) ?? [],
  );
  const allowed = withDependencies([one.name], workspace).flatMap(entriesOf);
  expect(specifiers.filter((specifier) => !allowed.includes(specifier))).toEqual([]);
});

describe.each([
  ['core', 'logScaled$body'],
  ['gamma', 'LOG_ERFC_ROWS'],
])('a package that still loads @sf/%s/internal is told to upgrade', (name, member) => {
  test.each([
    ['module', `import { ${member} } from '@sf/${name}/internal';`],
    ['commonjs', `require('@sf/${name}/internal');`],
  ])('as %s', (type, code) => {
    const cwd = workspace.get(`@sf/${name}`).folder;
    const { status, stderr } = spawnSync(process.execPath, [`--input-type=${type}`, '-e', code], { cwd });
    expect([status, String(stderr)]).toEqual([1, expect.stringMatching(/^Error: .*Upgrade .*@sf\/distributions/m)]);
  });
});

describe('after a release', () => {
  let root;
  const edit = (file, from, to) => {
    const text = readFileSync(join(root, file), 'utf8');
    expect(text).toMatch(from);
    writeFileSync(join(root, file), text.replace(from, to));
  };
  const SCALED = 'packages/core/src/doubleDouble/scaled.ts';

  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'sf-contract-'));
    mkdirSync(join(root, '.changeset'));
    for (const part of ['core', 'gamma'].flatMap((name) => ['src', 'api', 'package.json'].map((x) => join(name, x))))
      cpSync(join(ROOT, 'packages', part), join(root, 'packages', part), { recursive: true });
    writeRecords(root, { isRelease: true });
  });
  afterEach(() => rmSync(root, { recursive: true }));

  test('swapping the fields of a shared type calls for a new record and a changeset of the sibling', async () => {
    edit(SCALED, /(interface Scaled \{\n)(.*\n)(.*\n)/, '$1$3$2');
    const missing = expect.stringContaining('@sf/gamma needs a changeset');
    expect(await contractFaults(root)).toEqual([expect.stringContaining('core/src/doubleDouble/scaled.ts'), missing]);
    writeRecords(root);
    writeFileSync(join(root, '.changeset/core.md'), "---\n'@sf/core': patch\n---\n\nA change.\n");
    expect(await contractFaults(root)).toEqual([missing]);
    writeFileSync(join(root, '.changeset/gamma.md'), "---\n'@sf/gamma': patch\n---\n\nA change.\n");
    expect(await contractFaults(root)).toEqual([]);
  });

  test('a comment, or code that the sibling does not reach, calls for nothing', async () => {
    edit(SCALED, /interface Scaled \{/, '$& // A remark.');
    edit(SCALED, /$/, 'export const UNUSED = 1;\n');
    expect(await contractFaults(root)).toEqual([]);
  });
});
