/** The entries of the index and the playground. The list is that of the exports, so nothing can be forgotten. */
import { type Declaration, declarations } from './declarations';
import { type Entry, LIBRARIES, type Names } from './entry';
import { type Definition, definitions, namesIn, readmeRows, type Row } from './sources';

export interface Sources {
  readonly declarations: Declaration[];
  readonly rows: [string, Row][];
  readonly definitions: [string, Definition][];
}

export function readSources(): Sources {
  const declared = declarations();
  const families = new Set(declared.map(({ family }) => family));
  return { declarations: declared, rows: [...families].flatMap(readmeRows), definitions: definitions() };
}

const isComplex = ({ from }: Declaration): boolean => from.endsWith('/complex');
const isLaw = ({ name }: Declaration): boolean => name.endsWith('Distribution');
const keyOf = (declaration: Declaration): string => (isComplex(declaration) ? 'complex.' : '') + declaration.name;

/** The arguments in the doc comment's example, if the playground can draw it. */
function startOf(declaration: Declaration): number[] | undefined {
  const { name, parameters, result, example } = declaration;
  const reals = isComplex(declaration) ? parameters.slice(0, -1) : parameters;
  const gives = isLaw(declaration) ? name : isComplex(declaration) ? 'Complex' : 'number';
  if (result !== gives || reals.some(({ type }) => type !== 'number')) return undefined;
  const texts = (new RegExp(`\\b${name}\\(([^()]*)\\)`).exec(example)?.[1] ?? '').split(',');
  return reals.map((_, i) => (texts[i] && Number.isFinite(Number(texts[i])) ? Number(texts[i]) : 1));
}

function entryOf(declaration: Declaration, row: Row, definition: Definition, fault: (text: string) => void): Entry {
  const { name, family, from, comment, parameters } = declaration;
  const { isMethod, formula, symbols, note, domain: support, ...otherNames } = definition;
  const kind = isMethod ? 'method' : isLaw(declaration) ? 'law' : isComplex(declaration) ? 'complex' : 'real';

  const names: Names = row.names ?? namesIn(comment);
  for (const library of Object.keys(otherNames) as (keyof Names)[]) {
    if (!LIBRARIES.includes(library)) fault(`docs/functions gives it the unknown field ${library}`);
    if (names[library]) fault(`its name in ${library} is given twice; take it out of docs/functions`);
  }

  const documented = /within ([\d.]+) ulp/i.exec(comment)?.[1];
  const [domain, bound] = kind === 'law' ? [support, documented] : [row.domain, row.bound];
  if (documented && parseFloat(bound ?? documented) !== Number(documented))
    fault(`its bound is ${bound} in the README, and ${documented} in its doc comment`);
  if (!isMethod && !formula) fault('docs/functions gives it no formula');
  if (kind === 'law' && !row.names) fault(`it has no row in the README of @sf/${family}`);
  if (!isMethod && !(domain && bound)) fault('it has no domain or no bound; see tools/site/README.md');

  return {
    ...{ key: keyOf(declaration), name, family, from, kind, formula, symbols, domain, bound, note },
    parameters: parameters.map((parameter) => parameter.name),
    summary: comment.split(/(?<=[^.]\.) (?=[A-Z`])/)[0].replaceAll('`', ''),
    names: { ...names, ...otherNames },
    start: startOf(declaration),
  };
}

/** Throws, with a line for each fault, if the sources and the exports do not agree. */
export function catalogue(sources: Sources = readSources()): Entry[] {
  const faults: string[] = [];
  const keys = new Set(sources.declarations.map(keyOf));
  function byKey<Fact>(facts: [string, Fact][], where: string): Map<string, Fact> {
    const found = new Map<string, Fact>();
    for (const [key, fact] of facts) {
      if (!keys.has(key)) faults.push(`${key}: it is in ${where}, but is not exported`);
      if (found.has(key)) faults.push(`${key}: it is in ${where} twice`);
      found.set(key, fact);
    }
    return found;
  }
  const [rows, defined] = [byKey(sources.rows, 'a README'), byKey(sources.definitions, 'docs/functions')];
  const entries = sources.declarations.map((declaration) => {
    const key = keyOf(declaration);
    const fault = (text: string): number => faults.push(`${key}: ${text}`);
    return entryOf(declaration, rows.get(key) ?? {}, defined.get(key) ?? { isMethod: false }, fault);
  });
  if (faults.length > 0) throw new Error(`the index of functions is out of date\n${faults.join('\n')}`);
  return entries;
}
