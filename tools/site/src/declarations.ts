/** The functions and classes that the maths packages export, as their built declarations describe them. */
import { join } from 'node:path';
import { entriesOf, packageNames, readPackage, ROOT } from '@sf/tools-installs/workspace';
import ts from 'typescript';

export interface Declaration {
  /** The package's folder. */
  readonly family: string;
  /** The entry that exports it, such as `@sf/gamma/complex`. */
  readonly from: string;
  readonly name: string;
  /** The doc comment, on one line. */
  readonly comment: string;
  readonly example: string;
  /** Without the policy and the options. A type is as it is written in the source. */
  readonly parameters: { name: string; type: string }[];
  readonly result: string;
}

const textOf = (parts: ts.SymbolDisplayPart[] | undefined): string =>
  ts
    .displayPartsToString(parts)
    .replace(/\{@link (\S+?) ?\}/g, '$1')
    .replace(/\s+/g, ' ');

function describe(checker: ts.TypeChecker, symbol: ts.Symbol): Omit<Declaration, 'family' | 'from' | 'name'> | null {
  const type = checker.getTypeOfSymbol(symbol);
  const commentOf = (one: ts.Signature | ts.Symbol): string => textOf(one.getDocumentationComment(checker));
  // Of several overloads, the main one has the full comment.
  const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()].sort(
    (a, b) => commentOf(b).length - commentOf(a).length,
  );
  if (!signature) return null;
  const isError = checker.getDeclaredTypeOfSymbol(symbol).getProperty('functionName') !== undefined;
  const isAbstract = ts.getCombinedModifierFlags(type.symbol.declarations![0]) & ts.ModifierFlags.Abstract;
  if (isError || isAbstract) return null;
  const documented = symbol.flags & ts.SymbolFlags.Function ? signature : symbol;
  return {
    comment: commentOf(documented),
    example: textOf(symbol.getJsDocTags().find(({ name }) => name === 'example')?.text),
    parameters: signature.parameters
      .filter(({ name }) => !['policy', 'options'].includes(name))
      .map((one) => ({ name: one.name, type: checker.typeToString(checker.getTypeOfSymbol(one)) })),
    result: checker.typeToString(signature.getReturnType()),
  };
}

/** A batch entry has the functions of another, and so is left out. So are errors and abstract classes. */
export function declarations(): Declaration[] {
  const modules = packageNames()
    .sort()
    .filter((family) => family !== 'testkit')
    .flatMap((family) => {
      const folder = join(ROOT, 'packages', family);
      return entriesOf(readPackage(folder))
        .filter((from) => !from.endsWith('/batch'))
        .map((from) => ({ family, from, file: join(folder, 'dist', `${from.split('/')[2] ?? 'index'}.d.ts`) }));
    });
  const options = { module: ts.ModuleKind.NodeNext, strictNullChecks: false, lib: ['lib.es5.d.ts'], types: [] };
  const program = ts.createProgram(
    modules.map(({ file }) => file),
    options,
  );
  const checker = program.getTypeChecker();
  return modules.flatMap(({ family, from, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const description = symbol.valueDeclaration && describe(checker, symbol);
        return description ? [{ family, from, name: exported.name, ...description }] : [];
      })
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  );
}
