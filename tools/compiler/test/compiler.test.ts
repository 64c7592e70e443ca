import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hardArguments } from '@sf/tools-testing';
import * as source from './fixture/src';

const folder = mkdtempSync(join(tmpdir(), 'sf-compiler-'));
afterAll(() => rmSync(folder, { recursive: true }));

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

describe('a built package', () => {
  const xs = hardArguments(1).flat();
  let compiled;

  beforeAll(() => {
    cpSync(join(__dirname, 'fixture'), folder, { recursive: true });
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
    const module = new WebAssembly.Module(Buffer.from(compiled.vectorCode, 'base64'));
    const { memory, blockLength, run } = new WebAssembly.Instance(module).exports;
    const blocks = new Float64Array(memory.buffer);
    const inputs = xs.slice(0, blockLength.value);
    blocks.set(inputs, blockLength.value);
    expect(run(inputs.length)).toBe(1);
    expect([...blocks.subarray(0, blockLength.value)]).toEqual(inputs.map(source.branching));
    blocks.fill(1.25, blockLength.value, blockLength.value + 4);
    expect(run(4)).toBe(0);
  });
});

describe('what is outside the subset is an error that names the line', () => {
  const FAULTS = [
    ['x: number', 'let y = x; return y;', 'a kernel holds only const, if and return'],
    ['x: number', 'for (;;) return x;', 'a kernel holds only const, if and return'],
    ['x: number', 'return Math.sin(x);', 'outside the subset that runs on the vector path'],
    ['x: number', 'return new Float64Array(2)[x | 0];', 'outside the subset that runs on the vector path'],
    ['x: number', 'return kernel(x);', 'the recursion does not end'],
    ['x: number, y: number, z: number', 'return x + y + z;', 'a vector kernel takes one or two arguments'],
  ];
  let messages;

  beforeAll(() => {
    const files = FAULTS.map(([parameters, body], i) => {
      const lines = ['/** @lowering */', 'function vectorize(f: unknown) {}', '/** @kernel */'];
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
