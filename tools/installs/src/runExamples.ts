import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { withClaimsChecked } from './claims';
import type { Project } from './project';
import type { Example } from './readme';
import { checkTypes } from './types';

/** The compiler is ours, so that the project holds nothing that its README does not ask for. */
export function compilers(from: string): { tsx: string } {
  return { tsx: pathToFileURL(createRequire(from).resolve('tsx')).href };
}

type Compilers = ReturnType<typeof compilers>;

/** tsx takes longer to start than most examples take to run, so only one that imports an earlier file has it. */
function runProgram(name: string, code: string, project: Project, { tsx }: Compilers): void {
  const standsAlone = !ts.preProcessFile(code).importedFiles.some(({ fileName }) => fileName.startsWith('.'));
  const file = standsAlone ? `${name}.mjs` : name;
  project.write(file, standsAlone ? ts.transpile(code, { target: ts.ScriptTarget.ES2022 }) : code);
  project.run(process.execPath, ...(standsAlone ? [] : ['--import', tsx]), file);
}

function runExample(example: Example, project: Project, tools: Compilers): void {
  if (example.kind === 'file') return project.write(example.name, example.code);
  if (example.kind === 'program') {
    runProgram(example.name, withClaimsChecked(example.code), project, tools);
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
  if (typed.size > 0) checkTypes(project, [...typed.keys()], { skipLibCheck: true, types: ['node'] });
}
