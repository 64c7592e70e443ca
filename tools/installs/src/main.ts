/** Checks the packages as users get them. See README.md in this package. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { program } from 'commander';
import { checkEntries } from './entries';
import { lintTarball } from './lint';
import { pack } from './pack';
import { Project } from './project';
import { readExamples } from './readme';
import { compilers, runExamples } from './runExamples';
import { checkTestkitTypes, OTHER_HOSTS } from './testkitTypes';
import { entriesOf, type Package, readPackage, readWorkspace, ROOT, withDependencies } from './workspace';

const workspace = readWorkspace(ROOT);

/** A new project with some packages in it. Third-party ones come at the versions that we develop with, or as `pinned`. */
function projectWith(names: string[], subject: Package, pinned?: Record<string, string>): Project {
  // npx must fail on a command that is not installed, rather than fetch a package of that name.
  const project = new Project(join(scratch, basename(subject.folder) + (pinned ? '-hosts' : '')), {
    npm_config_yes: 'false',
  });
  const ranges = { ...readPackage(ROOT).devDependencies, ...subject.devDependencies, ...pinned };
  const others = names.filter((name) => !workspace.has(name));
  const missing = others.find((name) => name.startsWith('@sf/'));
  if (missing) throw new Error(`its README uses ${missing}, which is not in the workspace`);
  project.install(
    Object.fromEntries(withDependencies(names, workspace).map((one) => [one.name, tarballs.get(one.name)!])),
    Object.fromEntries(others.map((name) => [name, ranges[name] ?? 'latest'])),
  );
  return project;
}

/** Returns what it found to hold, or throws. */
async function check(subject: Package): Promise<string> {
  await lintTarball(tarballs.get(subject.name)!);
  const readme = join(subject.folder, 'README.md');
  if (!existsSync(readme)) throw new Error('it has no README.md');
  const { examples, packages } = readExamples(readFileSync(readme, 'utf8'));
  if (examples.length === 0) throw new Error('its README has no example');
  const project = projectWith([subject.name, '@types/node', ...packages], subject);
  const entries = entriesOf(subject);
  checkEntries(entries, project);
  runExamples(examples, project, compilers(import.meta.url));
  if (subject.name === '@sf/testkit') {
    const hosts = projectWith([subject.name, ...Object.keys(OTHER_HOSTS)], subject, OTHER_HOSTS);
    checkTestkitTypes(project, hosts);
  }
  return `${entries.join(', ')} linted, loaded and typed; ${examples.length} README examples passed`;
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
const tarballs = pack([...workspace.values()], scratch);
for (const subject of subjects) {
  try {
    console.log(`${subject.name}: ${await check(subject)}`);
  } catch (error) {
    console.error(`${subject.name} FAILED: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
if (program.opts().keep) console.log(`The projects are in ${scratch}`);
else rmSync(scratch, { recursive: true });
