import { builtin } from '../platform/node';
import type { Frame } from './location';

/** A condition is looked for in so many characters, and shown with so many. */
const CHARACTERS_READ = 5000;
const CHARACTERS_SHOWN = 200;

/** The last file that was read, since failures come in runs. */
let cached: { file: string; lines: string[] } | undefined;

function linesOf(file: string): string[] {
  try {
    if (cached?.file !== file) cached = { file, lines: builtin('node:fs')!.readFileSync(file, 'utf8').split(/\r?\n/) };
    return cached.lines;
  } catch {
    return [];
  }
}

/** A comment or a gap; else a string, a regular expression where a value is due, or any one character. */
const TOKEN =
  /(\/\/.*|\/\*[^]*?\*\/|\s+)|(["'`])(?:\\[^]|[^\\])*?\2|(?<=^|[(,=!&|?:\n]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\/|[^]/g;

/** The first argument of the call that `code` starts with. */
function firstArgument(code: string): string | undefined {
  const callee = /^[\w$.\s]*\(/.exec(code);
  if (!callee) return undefined;
  let [depth, text] = [0, ''];
  for (const [token, gap] of code.slice(callee[0].length).matchAll(TOKEN)) {
    if (depth === 0 && (token === ',' || token === ')')) return text.trim();
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    text = gap ? `${text.trimEnd()} ` : text + token;
  }
  return undefined;
}

/** The source text of the first argument of the call at a frame, on one line. Undefined where no file can be read. */
export function argumentAt({ file, line, column }: Frame): string | undefined {
  const code = linesOf(file)
    .slice(line - 1, line + 50)
    .join('\n');
  const text = firstArgument(code.slice(column - 1, column + CHARACTERS_READ));
  return text && text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text || undefined;
}
