/** The root package is what an install from git gives, so its manifest must keep up with those of the packages. */
import { basename, posix } from 'node:path';
import { readPackage, readWorkspace, ROOT } from '@sf/tools-installs/workspace';

const root = readPackage(ROOT);
const workspace = readWorkspace(ROOT);
const packages = [...workspace.values()];

test('it depends on what the packages depend on', () => {
  const needed = packages.flatMap(({ dependencies = {} }) => Object.entries(dependencies));
  expect(root.dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !workspace.has(name))));
});

test('it has their commands', () => {
  const commands = packages.flatMap(({ bin = {}, folder }) =>
    Object.entries(bin).map(([name, file]) => [name, `./${posix.join('dist', basename(folder), file)}`]),
  );
  expect(root.bin).toEqual(Object.fromEntries(commands));
});
