/** Lowers a function to a vector program, which core's `batch/format.ts` describes. */
import ts from 'typescript';
import { packedNumbers } from '../scalar/packing';
import { unpackedLater } from '../scalar/unpacking';
import { CompileError, type InlineFunction, isValueType, type TopLevel } from '../syntax';
import { known, numeric, type Value } from '../values';
import { instruction } from './builder';
import { type Instruction, pruned, reachedFrom } from './code';
import { compressed } from './compress';
import { encodeSchedule } from './encode';
import { columnAddress, LONGEST_BLOCK, MAX_ARGUMENTS, MAX_CONSTANTS, WHOLE_BLOCK_ADDRESS } from './format';
import { withLoopsApart } from './loops';
import { schedule } from './passes';
import { VectorEvaluator } from './statements';
import { VectorTarget } from './target';

/** A longer block spreads the cost of a call, as long as its columns stay in the caches that are next to the processor. */
const BLOCK_LENGTHS = [LONGEST_BLOCK, LONGEST_BLOCK / 2];
const SHORTEST_BLOCK = 256;
const COLUMN_BYTES = 65536;

/** The values of a function's parameters: an array for a `number`, nothing for an optional one, and else constants. */
class Parameters {
  readonly values: Value<Instruction>[];
  arity = 0;
  /** Each with the path that leads to it, from a list of such parameters, such as `[0].mean.hi`. */
  readonly constants = new Map<Instruction, string>();

  constructor(
    private readonly checker: ts.TypeChecker,
    kernel: InlineFunction,
  ) {
    let others = 0;
    this.values = kernel.parameters.map((parameter) => {
      const type = checker.getTypeAtLocation(parameter);
      if (parameter.questionToken) return known(undefined);
      const isChoice = type.isUnion() && type.types.every((member) => member.isNumberLiteral());
      if (isValueType(type) || isChoice) return this.constant(type, `[${others++}]`);
      if (type.flags & ts.TypeFlags.Number && this.arity < MAX_ARGUMENTS)
        return numeric(instruction('argument', 'double', [], { immediate: this.arity++ }));
      throw new CompileError(parameter, `a vector kernel takes up to ${MAX_ARGUMENTS} numbers, and constants`);
    });
  }

  private constant(type: ts.Type, path: string): Value<Instruction> {
    if (!isValueType(type)) {
      const constant = instruction('constant', 'double');
      this.constants.set(constant, path);
      return numeric(constant);
    }
    const fields = type
      .getProperties()
      .map(
        (field) => [field.name, this.constant(this.checker.getTypeOfSymbol(field), `${path}.${field.name}`)] as const,
      );
    return { kind: 'struct', fields: new Map(fields) };
  }
}

/**
 * The program, as the text of an expression that has no effect until it is used.
 * @param nameOf Gives the name under which the expression reaches a table.
 */
export function lowerKernel(
  checker: ts.TypeChecker,
  kernel: InlineFunction,
  nameOf: (table: TopLevel) => string,
): string {
  const target = new VectorTarget();
  const parameters = new Parameters(checker, kernel);
  const value = new VectorEvaluator(checker, target).expand(kernel, parameters.values, kernel.name);
  const { block, result } = target.finish(target.term(value, kernel.name), kernel.name);
  const live = reachedFrom(result);
  const constants = [...parameters.constants].filter(([constant]) => live.has(constant));
  const planned = withLoopsApart(schedule(pruned(block, live), result));
  const { functions, tables, slots, columns } = encodeSchedule(
    planned,
    parameters.arity,
    constants.map(([constant]) => constant),
  );
  const blockLength = BLOCK_LENGTHS.find((length) => 8 * length * columns <= COLUMN_BYTES) ?? SHORTEST_BLOCK;
  if (slots > MAX_CONSTANTS || columnAddress(columns, blockLength) > WHOLE_BLOCK_ADDRESS)
    throw new CompileError(kernel.name, 'this kernel holds too many values at once for the vector path');

  const code = compressed(functions);
  if (process.env.SF_EXPLAIN) {
    const places = new Set([...target.departures].map(({ message }) => message.replace(/: .*?: /, ': ')));
    const passes = planned.steps.flatMap((step) => (step.op === 'pass' ? step.statements.length : []));
    console.error(`${kernel.name.text}: ${code.length} bytes, ${columns} columns, passes of ${passes.join(', ')}`);
    for (const place of places) console.error(`  leaves at ${place}`);
  }
  const names = tables.map(({ items, declaration }) => (declaration ? nameOf(declaration) : packedNumbers(items)));
  const reader =
    constants.length > 0 ? `, constants: (c) => [${constants.map(([, path]) => `c${path}`).join(', ')}]` : '';
  return `{ templates: templates$, code: ${code}, tables: () => ${unpackedLater(names)}, blockLength: ${blockLength}${reader} }`;
}
