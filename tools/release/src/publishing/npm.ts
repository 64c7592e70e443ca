/** The registry, through npm itself, which knows the user's login and does the exchange of trusted publishing. */
import { ROOT } from '@sf/tools-installs/workspace';
import spawn from 'cross-spawn';

/** The values of a field of a package or of one version. One that the registry lacks has none. */
export function view(spec: string, field: string): string[] {
  const { status, stdout, stderr, error } = spawn.sync('npm', ['view', spec, field, '--json'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  if (/"code": "E404"/.test(stdout)) return [];
  if (status !== 0)
    throw new Error(`The registry cannot be asked about ${spec}.\n${error?.message ?? stderr + stdout}`);
  // npm 12 wraps what npm 11 prints in an array.
  return stdout.trim() === '' ? [] : [JSON.parse(stdout)].flat(2);
}

/** Whether it went through. npm has the terminal, where it says why not, and may ask for a second factor. */
export function publishTarball(tarball: string, access: string): boolean {
  const args = ['publish', tarball, `--access=${access}`];
  return spawn.sync('npm', args, { cwd: ROOT, stdio: 'inherit' }).status === 0;
}
