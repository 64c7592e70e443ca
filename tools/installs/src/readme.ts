/** The examples in a README. README.md in this package says what each kind of block means. */
import MarkdownIt from 'markdown-it';

export type Example = { line: number } & (
  | { kind: 'program'; name: string; code: string }
  | { kind: 'file'; name: string; code: string }
  | { kind: 'commands'; script: string; output?: string }
);

const INSTALL = /^npm (?:install|i) (.*)\n/gm;
const FILE_NAME = /^(?:\/\/|#) ([\w-]+(?:[./][\w-]+)*\.[a-z]+)\n/;

/** Lines that start with `$ ` are commands, and the rest is what they print. */
function transcript(text: string): { script: string; output: string } {
  const command = /^\$ (.*\n)/gm;
  return { script: [...text.matchAll(command)].map(([, line]) => line).join(''), output: text.replace(command, '') };
}

/** The examples in order, and the packages that the text tells users to install or that its code imports from sf. */
export function readExamples(markdown: string): { examples: Example[]; packages: string[] } {
  const examples: Example[] = [];
  const packages = new Set<string>();
  for (const { type, info, content, map } of new MarkdownIt().parse(markdown, {})) {
    if (type !== 'fence' || info === 'text') continue;
    const line = map![0] + 1;
    const name = FILE_NAME.exec(content)?.[1];
    for (const [, imported] of content.matchAll(/from '(@sf\/\w+)/g)) packages.add(imported);
    if (name) {
      examples.push({ line, kind: 'file', name, code: content });
    } else if (info === 'ts' || info === 'js') {
      examples.push({ line, kind: 'program', name: `readme-${line}.${info}`, code: content });
    } else if (info === 'console') {
      examples.push({ line, kind: 'commands', ...transcript(content) });
    } else if (info === 'sh') {
      const words = [...content.matchAll(INSTALL)].flatMap(([, list]) => list.replace(/#.*/, '').trim().split(/ +/));
      for (const word of words) if (!word.startsWith('-')) packages.add(word);
      const script = content.replace(INSTALL, '');
      if (script.trim() !== '') examples.push({ line, kind: 'commands', script });
    } else {
      throw new Error(`line ${line}: a block in "${info}" cannot be run; mark it as text if it is no example`);
    }
  }
  return { examples, packages: [...packages] };
}
