/** Finds the test modules that the arguments of `run` stand for. */
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { isUnit, type TestUnit } from '../tree/units';
import { loadModule } from './load';
import { remark } from './terminal';

const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?$/;
const DEFAULT_EXPORT =
  /\bexport\s+default\b|\bas\s+default\b|\bexport\s*(?:=|\{\s*default\b)|\bmodule\.exports\s*=|\bexports\.default\b/;
const MAKES_TESTS = /\b(?:suite|testCase)\s*[(<]/;

/** The scripts under a folder, or that match a glob. Undefined for any other argument. */
function search(argument: string): string[] | undefined {
  const stats = statSync(argument, { throwIfNoEntry: false });
  const options = { ignore: ['**/node_modules/**'] };
  let files: string[];
  if (stats?.isDirectory()) files = globSync('**', { ...options, cwd: argument }).map((file) => join(argument, file));
  else if (!stats && isDynamicPattern(argument)) files = globSync(argument, options);
  else return undefined;
  return files.filter((file) => SCRIPT.test(file)).sort();
}

async function defaultExportOf(file: string, moduleArgs: string[]): Promise<unknown> {
  process.argv = [process.argv[0], resolve(file), ...moduleArgs];
  return (await loadModule(file)).default;
}

/** The tree of a file that a search has found, if it has one. A script with no default export is not even loaded. */
async function treeIfAny(file: string, moduleArgs: string[]): Promise<TestUnit | undefined> {
  const text = readFileSync(file, 'utf8');
  const tree = DEFAULT_EXPORT.test(text) ? await defaultExportOf(file, moduleArgs) : undefined;
  if (isUnit(tree)) return tree;
  if (MAKES_TESTS.test(text)) remark(`skipped ${file}, whose default export is no suite`);
  return undefined;
}

const unitsUnder = (unit: TestUnit): TestUnit[] =>
  unit.kind === 'suite' ? unit.children.flatMap((child) => [child, ...unitsUnder(child)]) : [];

/** The trees of some files, folders and globs. One that a search finds is left out if it is part of another. */
export async function loadTrees(args: string[], moduleArgs: string[]): Promise<TestUnit[]> {
  const trees = new Map<string, { tree: TestUnit; isNamed: boolean }>();
  for (const argument of args) {
    const files = search(argument);
    let found = 0;
    for (const file of files ?? [argument]) {
      const tree = await (files ? treeIfAny : defaultExportOf)(file, moduleArgs);
      if (isUnit(tree)) trees.set(resolve(file), { tree, isNamed: !files });
      else if (!files) throw new Error(`${file} is no test module: its default export must be a suite(…)`);
      found += Number(isUnit(tree));
    }
    if (found === 0) throw new Error(`${argument} has no test module: none there exports a suite(…) by default`);
  }
  const parts = new Set([...trees.values()].flatMap(({ tree }) => unitsUnder(tree)));
  return [...trees.values()].filter(({ tree, isNamed }) => isNamed || !parts.has(tree)).map(({ tree }) => tree);
}
