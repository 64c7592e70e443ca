/** Checks the packages as users get them. See README.md in this package. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { program } from 'commander';
import { pack, Project } from './project';
import { readExamples } from './readme';
import { compilers, runExamples } from './runExamples';
import { entriesOf, type Package, readPackage, readWorkspace, withDependencies } from './workspace';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const workspace = readWorkspace(ROOT);

/** A new project with some packages in it. Third-party ones come at the versions that we develop with. */
function projectWith(names: string[], subject: Package, scratch: string): Project {
  const project = new Project(join(scratch, basename(subject.folder)));
  const ranges = { ...readPackage(ROOT).devDependencies, ...subject.devDependencies };
  const others = names.filter((name) => !workspace.has(name));
  const missing = others.find((name) => name.startsWith('@sf/'));
  if (missing) throw new Error(`its README uses ${missing}, which is not in the workspace`);
  project.install(
    Object.fromEntries(withDependencies(names, workspace).map((one) => [one.name, pack(one, project.folder)])),
    Object.fromEntries(others.map((name) => [name, ranges[name] ?? 'latest'])),
  );
  return project;
}

/** Returns what it found to hold, or throws. */
function check(subject: Package, scratch: string): string {
  const readme = join(subject.folder, 'README.md');
  if (!existsSync(readme)) throw new Error('it has no README.md');
  const { examples, packages } = readExamples(readFileSync(readme, 'utf8'));
  if (examples.length === 0) throw new Error('its README has no example');
  const project = projectWith([subject.name, '@types/node', ...packages], subject, scratch);
  const entries = entriesOf(subject);
  for (const entry of entries) {
    project.run(process.execPath, '--input-type=module', '-e', `import '${entry}'`);
    project.run(process.execPath, '--input-type=commonjs', '-e', `require('${entry}')`);
  }
  runExamples(examples, project, compilers(import.meta.url));
  return `${entries.join(', ')} loaded by import and require; ${examples.length} README examples passed`;
}

program
  .name('npm run installs --')
  .description('Installs each packed package in a project of its own, and runs the examples of its README there.')
  .argument('[packages...]', 'such as @sf/testkit or testkit (default: all)')
  .option('--keep', 'leave the projects in place')
  .parse();
const subjects = (program.args.length > 0 ? program.args : [...workspace.keys()]).map(
  (name) => workspace.get(name) ?? workspace.get(`@sf/${name}`) ?? program.error(`there is no package ${name}`),
);

const scratch = mkdtempSync(join(tmpdir(), 'sf-installs-'));
for (const subject of subjects) {
  try {
    console.log(`${subject.name}: ${check(subject, scratch)}`);
  } catch (error) {
    console.error(`${subject.name} FAILED: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
if (program.opts().keep) console.log(`The projects are in ${scratch}`);
else rmSync(scratch, { recursive: true });
