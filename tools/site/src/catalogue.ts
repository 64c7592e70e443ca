/** What the playground offers. It is read from the built declarations, so no function or law can be forgotten. */
import { join } from 'node:path';
import { families, ROOT } from '@sf/tools-installs/workspace';
import ts from 'typescript';

export interface Entry {
  readonly family: string;
  readonly name: string;
  readonly isLaw: boolean;
  /** The first sentence of the doc comment. */
  readonly summary: string;
  /** Each with its value in the doc comment's example. */
  readonly parameters: { name: string; value: number }[];
}

const FAMILIES = families();

function exampleArguments(symbol: ts.Symbol): number[] {
  const example = ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === 'example')?.text);
  const list = new RegExp(`\\b${symbol.name}\\(([^()]*)\\)`).exec(example)?.[1] ?? '';
  return list.split(',').map((text) => (text.trim() === '' ? NaN : Number(text)));
}

function entryOf(checker: ts.TypeChecker, family: string, symbol: ts.Symbol): Entry[] {
  const type = checker.getTypeOfSymbol(symbol);
  const isLaw = /.Distribution$/.test(symbol.name);
  const [signature] = isLaw ? type.getConstructSignatures() : type.getCallSignatures();
  if (!signature || !(isLaw || signature.getReturnType().flags & ts.TypeFlags.Number)) return [];
  const parameters = signature.parameters.filter(({ name }) => name !== 'policy');
  const isNumber = (parameter: ts.Symbol): boolean =>
    !!(checker.getTypeOfSymbol(parameter).flags & ts.TypeFlags.Number);
  if (!parameters.every(isNumber)) return [];
  const values = exampleArguments(symbol);
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
  const summary = comment.split(/(?<=[^.]\.) (?=[A-Z`])/)[0].replaceAll('`', '');
  return [
    {
      family,
      name: symbol.name,
      isLaw,
      summary,
      parameters: parameters.map(({ name }, i) => ({ name, value: Number.isFinite(values[i]) ? values[i] : 1 })),
    },
  ];
}

export function catalogue(): Entry[] {
  const files = FAMILIES.map((family) => join(ROOT, 'packages', family, 'dist/index.d.ts'));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, strictNullChecks: false, types: [] });
  const checker = program.getTypeChecker();
  return FAMILIES.flatMap((family, i) => {
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[i])!)!);
    const symbols = exported.map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    return symbols
      .flatMap((symbol) => entryOf(checker, family, symbol))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'));
  });
}
