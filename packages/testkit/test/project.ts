import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const PACKAGE = resolve(__dirname, '..');
const COMMAND = join(PACKAGE, 'bin/sf-testkit.js');

/** A user's project in a temporary folder, with the built packages installed. It is removed after the tests. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sf testkit ')));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const write = (name, contents) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), contents);
  };
  for (const [name, contents] of Object.entries({ 'package.json': '{"type":"module"}', ...files }))
    write(name, contents);
  mkdirSync(path('node_modules/@sf'), { recursive: true });
  const links = {
    '@sf/testkit': PACKAGE,
    '@sf/core': join(PACKAGE, '../core'),
    vitest: join(PACKAGE, 'node_modules/vitest'),
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path(`node_modules/${name}`), 'junction');

  function node(args, env = {}) {
    const options = { cwd: folder, env: { PATH: process.env.PATH, NO_COLOR: '1', ...env }, timeout: 60_000 };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { ...options, encoding: 'utf8' });
    return { status, stdout, stderr };
  }
  const command = (line, env = {}) => node([COMMAND, ...line.split(' ')], env);

  /** Checks that a command is refused in one line, with no stack trace. */
  function expectRefusal(line, message) {
    const { status, stdout, stderr } = command(line);
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^sf-testkit: .*\n$/),
    });
    expect(stderr).toContain(message);
  }
  return {
    folder,
    path,
    write,
    read: (name) => readFileSync(path(name), 'utf8'),
    node,
    command,
    expectRefusal,
    COMMAND,
  };
}

/** Makes a process take its pipes for a terminal. */
export const AS_TERMINAL = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(
    'for (const s of [process.stdin, process.stdout, process.stderr]) Object.assign(s, { isTTY: true, columns: 120, setRawMode() {} })',
  )}`,
};
