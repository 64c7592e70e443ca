/** Makes the results that an example states in its comments into assertions. */
import ts from 'typescript';

const parse = (code: string): ts.SourceFile => ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);

function isLiteral(node: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isLiteral);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.every((property) => ts.isPropertyAssignment(property) && isLiteral(property.initializer));
  }
  if (ts.isPrefixUnaryExpression(node)) return isLiteral(node.operand);
  return ts.isLiteralExpression(node) || /^(?:true|false|null|undefined|NaN|Infinity)$/.test(node.getText());
}

/** The assertion that a comment makes of an expression, unless the comment is prose. */
function assertion(expression: string, comment: string): string | undefined {
  const digits = /^(-?\d[\d.]*)…$/.exec(comment)?.[1];
  if (digits) return `claimed.equal(String(${expression}).slice(0, ${digits.length}), '${digits}');`;
  const [statement] = parse(`(${comment})`).statements;
  if (!ts.isExpressionStatement(statement) || !ts.isParenthesizedExpression(statement.expression)) return undefined;
  const value = statement.expression.expression;
  return value.getText() === comment && isLiteral(value) ? `claimed.deepEqual(${expression}, ${comment});` : undefined;
}

/** In the result, `f(2); // 4` and `f(3); // 1.73…` throw if they are untrue. Lines keep their numbers. */
export function withClaimsChecked(code: string): string {
  let checked = code;
  for (const statement of parse(code).statements.filter(ts.isExpressionStatement).reverse()) {
    const comment = /^ *\/\/(.*)/.exec(code.slice(statement.end))?.[1].trim();
    const replacement = comment && assertion(statement.expression.getText(), comment);
    if (replacement) checked = checked.slice(0, statement.getStart()) + replacement + checked.slice(statement.end);
  }
  return checked === code ? code : `import claimed from 'node:assert/strict'; ${checked}`;
}
