/**
 * Where calls are expanded. A compact package spends bytes only on its own kernels, and not on those tagged `@small`.
 * Its other functions expand nothing of a sibling's, and the siblings' own code calls what is `@large` as a kernel.
 */
import { dirname } from 'node:path';
import ts from 'typescript';
import { hasTag, type InlineFunction } from '../syntax';

const folders = new WeakMap<ts.SourceFile, string>();

function packageFolder(node: ts.Node): string {
  const file = node.getSourceFile();
  if (!folders.has(file))
    folders.set(file, dirname(ts.findConfigFile(dirname(file.fileName), ts.sys.fileExists, 'package.json')!));
  return folders.get(file)!;
}

export class ExpansionRules {
  /** @param compactFolder The folder of the package that is being built, if it is compact. */
  constructor(private readonly compactFolder?: string) {}

  get isInCompactBuild(): boolean {
    return this.compactFolder !== undefined;
  }

  readonly isKernel = (node: ts.Node | undefined): node is InlineFunction =>
    !!node && ts.isFunctionDeclaration(node) && (hasTag(node, 'kernel') || this.isLarge(node));

  /** Whether nothing is expanded in a function. Only cold code calls a sibling's inline function itself. */
  isLeftAsWritten(node: ts.Node): boolean {
    if (hasTag(node, 'compact')) return true;
    return this.isInCompactBuild && hasTag(node, 'inline') && !hasTag(node, 'large') && !this.isCompact(node);
  }

  /** Whether a call of an inline function or a kernel is rewritten at all. */
  isExpanded(callee: InlineFunction, call: ts.Node): boolean {
    return !this.isCompact(call) || this.isCompact(callee) || !!ts.findAncestor(call, this.isKernel);
  }

  /** Whether an inline function is called as a kernel, when it is reached from this place. */
  isCalled(callee: InlineFunction, place: ts.Node): boolean {
    const kernel = this.isLarge(callee) && this.isCompact(place) && ts.findAncestor(place, this.isKernel);
    return this.isLarge(callee) && (!kernel || hasTag(kernel, 'small'));
  }

  private isLarge(node: ts.Node): boolean {
    return this.isInCompactBuild && hasTag(node, 'large');
  }

  private isCompact(node: ts.Node): boolean {
    return this.isInCompactBuild && packageFolder(node) === this.compactFolder;
  }
}
