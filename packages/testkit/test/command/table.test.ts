import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { powerParam, randomParam, readTable } from '@sf/testkit';
import { AS_TERMINAL, project } from '../project';

const { command, COMMAND, expectRefusal, folder, read, write } = project({
  'f.js': `import { DomainError } from '@sf/core';
    export const minus = (a, b) => a - b;
    export const third = () => '0.${'3'.repeat(40)}';
    export const root = (x) => { if (x < 0) throw new DomainError('root', [x], 'negative'); return Math.sqrt(x); };
    export const buggy = (x) => (x > 1 ? x.no.such : x);
    export const slow = (x) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60) && x;
    export const constant = 3;`,
  'f.cjs': `const all = { twice: (x) => 2 * x }; module.exports = all;`,
});

test('takes ranges in the order of the flags', () => {
  expect(command('table f.js minus --values 10 --periodic -1,1,2 --columns a,b,a-b --separator semicolon')).toEqual({
    status: 0,
    stdout: 'a;b;a-b\n10;-1;11\n10;0;10\n',
    stderr: '',
  });
});

test('random and power ranges follow the seed, and a dummy is left out', () => {
  const { rows } = readTable(command('table f.js minus --random=0,1,3 --power=0,2,2,dummy --seed=5').stdout);
  const [b] = powerParam(0, 2, 2, { seed: 6 });
  expect(rows).toEqual([...randomParam(0, 1, 3, { seed: 5 })].map((a) => [a, a - b]));
});

test('works on packages and CommonJS, and skips points outside the domain', () => {
  expect(command('table @sf/core cbrt --values=-8').stdout).toBe('-8,-2\n');
  expect(command('table f.cjs twice --values=4').stdout).toBe('4,8\n');
  expect(command('table f.js root --values=-1,4').stdout).toBe('4,2\n');
});

test('writes TypeScript with every digit', () => {
  expect(command('table f.js third --values=1 -o thirds.ts --name thirds').status).toBe(0);
  expect(read('thirds.ts')).toBe(
    `export const thirds: [number, number | string][] = [\n  [1, '0.${'3'.repeat(40)}'],\n];\n`,
  );
});

test('leaves the output file as it was when the work fails', () => {
  write('kept.csv', 'old');
  expectRefusal('table f.js buggy --values=1,2 -o kept.csv', 'buggy(2) threw TypeError');
  expect([read('kept.csv'), readdirSync(folder).filter((name) => name.endsWith('.tmp'))]).toEqual(['old', []]);
});

test('long work shows progress at a terminal, and only there', () => {
  const line = 'table f.js slow --periodic=0,6,6';
  expect(command(line, AS_TERMINAL).stderr).toMatch(/\r\[#+\.*\] \d+%/);
  expect(command(line).stderr).toBe('');
});

test('asks for the ranges at a terminal, again after a bad answer', async () => {
  const child = spawn(process.execPath, [COMMAND, 'table', 'f.js', 'minus'], {
    cwd: folder,
    env: AS_TERMINAL,
    timeout: 60_000,
  });
  const [DOWN, UP] = ['\x1b[B', '\x1b[A'];
  const dialogue = [
    ['Argument 1 of minus', `${DOWN}\r`],
    ['from,to,count', '0,2\r'],
    ['It takes', ',2\r'],
    ['Another argument?', 'y'],
    ['Argument 2 of minus', `${UP}\r`],
    ['list (add', '5\r'],
    ['Another argument?', 'n'],
  ];
  let [screen, stdout] = ['', ''];
  child.stdout.on('data', (data) => (stdout += data));
  child.stderr.on('data', (data) => {
    screen += data;
    if (dialogue.length === 0 || !screen.includes(dialogue[0][0])) return;
    screen = '';
    child.stdin.write(dialogue.shift()[1]);
  });
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(stdout).toBe('0,5,-5\n1,5,-4\n');
  expect(screen).toContain('--periodic=0,2,2 --values=5');
});

test.each([
  ['table f.js minus', 'give a range for each argument'],
  ['table f.js minus --random=0,1', 'It takes from,to,count'],
  ['table f.js minus --random=1,0,5', 'the smaller first'],
  ['table f.js minus --periodic=0,1,1e4 --periodic=0,1,1e4', 'over the limit of 10000000'],
  ['table f.js Minus --values=1', 'exports no function "Minus"; it has minus'],
  ['table f.js constant --values=1', 'is 3, not a function'],
  ['table nowhere f --values=1', 'no such file or installed package'],
  ['table f.js root --values=-1', 'every point is outside the domain'],
  ['table f.js root --values=1 -o f.js', 'it is also an input'],
  ['table f.js root --values=1 --name=a;b', 'cannot name a constant'],
])('refuses %s', expectRefusal);
