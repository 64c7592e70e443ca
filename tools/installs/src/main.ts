/** Checks the packages as users get them. See README.md in this package. */
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { program } from 'commander';
import { checkEntries } from './entries';
import { lintTarball } from './lint';
import { pack, Project } from './project';
import { readExamples } from './readme';
import { compilers, runExamples } from './runExamples';
import { checkTestkitTypes, OTHER_HOSTS } from './testkitTypes';
import { entriesOf, type Package, readPackage, readWorkspace, ROOT, withDependencies } from './workspace';

const workspace = readWorkspace(ROOT);

const tarballs = new Map<Package, string>();

function tarballOf(one: Package, scratch: string): string {
  if (!tarballs.has(one)) tarballs.set(one, pack(one, scratch));
  return tarballs.get(one)!;
}

/** A new project with some packages in it. Third-party ones come at the versions that we develop with, or as `pinned`. */
function projectWith(names: string[], subject: Package, scratch: string, pinned?: Record<string, string>): Project {
  // npx must fail on a command that is not installed, rather than fetch a package of that name.
  const project = new Project(join(scratch, basename(subject.folder) + (pinned ? '-hosts' : '')), {
    npm_config_yes: 'false',
  });
  const ranges = { ...readPackage(ROOT).devDependencies, ...subject.devDependencies, ...pinned };
  const others = names.filter((name) => !workspace.has(name));
  const missing = others.find((name) => name.startsWith('@sf/'));
  if (missing) throw new Error(`its README uses ${missing}, which is not in the workspace`);
  project.install(
    Object.fromEntries(withDependencies(names, workspace).map((one) => [one.name, tarballOf(one, scratch)])),
    Object.fromEntries(others.map((name) => [name, ranges[name] ?? 'latest'])),
  );
  return project;
}

/** Returns what it found to hold, or throws. */
async function check(subject: Package, scratch: string): Promise<string> {
  await lintTarball(tarballOf(subject, scratch));
  const readme = join(subject.folder, 'README.md');
  if (!existsSync(readme)) throw new Error('it has no README.md');
  const { examples, packages } = readExamples(readFileSync(readme, 'utf8'));
  if (examples.length === 0) throw new Error('its README has no example');
  const project = projectWith([subject.name, '@types/node', ...packages], subject, scratch);
  const entries = entriesOf(subject);
  checkEntries(entries, project);
  const tools = compilers(import.meta.url);
  runExamples(examples, project, tools);
  if (subject.name === '@sf/testkit') {
    const hosts = projectWith([subject.name, ...Object.keys(OTHER_HOSTS)], subject, scratch, OTHER_HOSTS);
    checkTestkitTypes(project, hosts, tools.tsc);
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
for (const subject of subjects) {
  try {
    console.log(`${subject.name}: ${await check(subject, scratch)}`);
  } catch (error) {
    console.error(`${subject.name} FAILED: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
if (program.opts().keep) console.log(`The projects are in ${scratch}`);
else rmSync(scratch, { recursive: true });
