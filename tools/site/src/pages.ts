/** The pages of the manual, and the code in them. */
import { mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withClaimsChecked } from '@sf/tools-installs/claims';
import { Project } from '@sf/tools-installs/project';
import { readExamples } from '@sf/tools-installs/readme';
import { ROOT } from '@sf/tools-installs/workspace';
import ts from 'typescript';

export const readFile = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** The Markdown files of a folder, as paths from the root. */
export const pagesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder)).flatMap((name) => (name.endsWith('.md') ? [`${folder}/${name}`] : []));

export const manualPages = (): string[] => ['docs', 'docs/guides', 'docs/families'].flatMap(pagesIn);

/** A page's blocks of code as one module, so that each may build on those before it. Lines keep their numbers. */
export function programOf(markdown: string): string {
  let lines: string[] = [];
  for (const example of readExamples(markdown).examples) {
    if (example.kind !== 'program') continue;
    lines = [...lines, ...Array<string>(example.line - lines.length).fill(''), ...example.code.trimEnd().split('\n')];
  }
  return lines.join('\n');
}

/** A project in a temporary folder, with the built packages and all else that the manual depends on. */
export function readersProject(): Project {
  const project = new Project(mkdtempSync(join(tmpdir(), 'sf-manual-')));
  symlinkSync(join(ROOT, 'docs/node_modules'), join(project.folder, 'node_modules'), 'junction');
  return project;
}

/** Runs a page's code, and returns the pictures that it wrote, by name. Throws if a value in a comment is untrue. */
export function runPage(page: string, project: Project): Map<string, string> {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  const before = readdirSync(project.folder);
  project.write('page.js', ts.transpile(withClaimsChecked(programOf(readFile(page))), options));
  project.run(process.execPath, 'page.js');
  const pictures = readdirSync(project.folder).filter((name) => name.endsWith('.svg') && !before.includes(name));
  return new Map(pictures.map((name) => [name, readFileSync(join(project.folder, name), 'utf8')]));
}
