import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hardArguments } from '@sf/tools-testing';
import { copyCoreFiles } from './coreFiles';
import * as source from './fixture/src';

const folder = mkdtempSync(join(tmpdir(), 'sf-compiler-'));
afterAll(() => rmSync(folder, { recursive: true }));

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

const VECTOR_EXPORTS = `import { unitOf, vectorize } from './vector';
export const unit = unitOf(vectorize(branching));`;

describe('a built package', () => {
  const xs = hardArguments(1).flat();
  let compiled;

  beforeAll(() => {
    cpSync(join(__dirname, 'fixture'), folder, { recursive: true });
    copyCoreFiles(folder);
    appendFileSync(join(folder, 'src/index.ts'), VECTOR_EXPORTS);
    const manifest = { name: 'fixture', type: 'module', exports: { '.': { '@sf/source': './src/index.ts' } } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
    node(join(__dirname, '../../build/bin/sf-build.js'));
    compiled = jest.requireActual(join(folder, 'dist/index.cjs'));
  });

  test.each(['branching', 'swapped', 'nested'])('%s gives the bits of its source', (name) => {
    expect(xs.map((x) => compiled[name](x))).toEqual(xs.map((x) => source[name](x)));
  });

  test('a caller of kernels and inline functions makes no object and calls no shell', () => {
    expect(String(compiled.nested)).not.toMatch(/hi:|split\(|swapped\(/);
    expect(readFileSync(join(folder, 'dist/index.js'), 'utf8')).not.toContain('Float64Array.of');
  });

  test('the WebAssembly of a kernel gives the bits of its source, and reports NaN', () => {
    const { inputs, output, run } = compiled.unit;
    const block = xs.slice(0, output.length);
    inputs[0].set(block);
    expect(run(block.length)).toBe(1);
    expect([...output]).toEqual(block.map(source.branching));
    inputs[0].fill(1.25, 0, 4);
    expect(run(4)).toBe(0);
  });
});

describe('what is outside the subset is an error that names the line', () => {
  const FAULTS = [
    ['x: number', 'for (const y of [x]) return y; return 0;', 'outside the subset that runs on the vector path'],
    ['x: number', 'if (x > 0) return x;', 'every path of a kernel must end in a return'],
    ['x: number', 'vectorize.count = x; return x;', 'a vector kernel assigns only its own variables'],
    ['x: number', 'return plain(x);', 'every lane leaves the vector path'],
    ['x: number', 'return Math.sin(x);', 'outside the subset that runs on the vector path'],
    ['x: number', 'return new Float64Array(2)[x | 0];', 'outside the subset that runs on the vector path'],
    ['x: number', 'return kernel(x);', 'the recursion does not end'],
    ['x: number, name: string', 'return x;', 'a vector kernel takes up to 5 numbers, and constants'],
  ];
  let messages;

  beforeAll(() => {
    const files = FAULTS.map(([parameters, body], i) => {
      const lines = ['/** @lowering */', 'function vectorize(f: unknown) {} const plain = (x) => x;', '/** @kernel */'];
      lines.push(`function kernel(${parameters}): number { ${body} }`, 'export const code = vectorize(kernel);');
      writeFileSync(join(folder, `fault${i}.ts`), lines.join('\n'));
      return join(folder, `fault${i}.ts`);
    });
    const script = `import { Compiler } from ${JSON.stringify(join(__dirname, '../src/index.ts'))};
      const files = ${JSON.stringify(files)};
      const compiler = new Compiler(files);
      for (const file of files) try { compiler.emit(file); console.log('built'); } catch (e) { console.log(e.message); }`;
    writeFileSync(join(folder, 'faults.mts'), script);
    messages = node('--import', require.resolve('tsx').replace('.cjs', '.mjs'), 'faults.mts').split('\n');
  });

  test.each(FAULTS.map((fault, i) => [fault[1], fault[2], i]))('%s', (_, reason, i) => {
    expect(messages[i]).toMatch(new RegExp(`^fault${i}\\.ts:4: .*${reason}`));
  });
});
