import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { withClaimsChecked } from './claims';
import type { Project } from './project';
import type { Example } from './readme';

const TSC_FLAGS =
  '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --types node'.split(' ');

/** The compilers are ours, so that the project holds nothing that its README does not ask for. */
export function compilers(from: string): { tsc: string; tsx: string } {
  const { resolve } = createRequire(from);
  return { tsc: resolve('typescript/bin/tsc'), tsx: pathToFileURL(resolve('tsx')).href };
}

type Compilers = ReturnType<typeof compilers>;

function runExample(example: Example, project: Project, { tsx }: Compilers): void {
  if (example.kind === 'file') return project.write(example.name, example.code);
  if (example.kind === 'program') {
    project.write(example.name, withClaimsChecked(example.code));
    project.run(process.execPath, '--import', tsx, example.name);
  } else if (example.output === undefined) {
    project.run('bash', '-euo', 'pipefail', '-c', example.script);
  } else {
    // A transcript may show a failure, so it is judged by what it prints.
    assert.equal(project.run('bash', '-c', `exec 2>&1\n${example.script}true`), example.output);
  }
}

/** Runs examples in order in one project, then checks their types. Throws at the first that fails. */
export function runExamples(examples: Example[], project: Project, tools: Compilers): void {
  const typed = new Map<string, string>();
  for (const example of examples) {
    try {
      runExample(example, project, tools);
    } catch (cause) {
      throw new Error(`the example on line ${example.line}: ${(cause as Error).message}`, { cause });
    }
    if (example.kind !== 'commands' && /\.[cm]?ts$/.test(example.name)) typed.set(example.name, example.code);
  }
  for (const [name, code] of typed) project.write(name, code);
  if (typed.size > 0) project.run(process.execPath, tools.tsc, ...TSC_FLAGS, ...typed.keys());
}
