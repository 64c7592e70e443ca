/**
 * Lowers a kernel of one or two arguments to a WebAssembly module. The module exports `memory`, `blockLength` and
 * `run(count)`, which maps the input blocks to the output block and returns 1 if any result may be NaN.
 */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type ts from 'typescript';
import { Evaluator } from '../evaluator';
import { CompileError, type InlineFunction } from '../syntax';
import { numeric } from '../values';
import { BLOCK_LENGTH, DATA_ADDRESS, inputAddress, Layout, MAX_ARGUMENTS } from './layout';
import { type Block, type Instruction, VectorTarget } from './target';

/** The vectors of one iteration. Their instructions alternate, so that each hides the latency of the others. */
const VECTORS = [0, 1];

const local = ({ id }: Instruction, vector: number): string => `$v${id}_${vector}`;

const read = (instruction: Instruction, vector: number): string =>
  instruction.constant === undefined ? `(local.get ${local(instruction, vector)})` : instruction.template;

const instructionsOf = (block: Block): Instruction[] =>
  block.flatMap((item) => ('body' in item ? instructionsOf(item.body) : [item]));

const anyOf = (masks: string[]): string => masks.reduce((all, mask) => `(v128.or ${all} ${mask})`);

function printBlock(block: Block): string {
  const lines = block.flatMap((item) => {
    if ('body' in item) {
      const needed = anyOf(VECTORS.map((vector) => read(item.mask, vector)));
      // Without a value on the skipped path, each result would be carried round the loop in a register.
      const cleared = instructionsOf(item.body).flatMap((instruction) =>
        VECTORS.map((vector) => `(local.set ${local(instruction, vector)} (v128.const i64x2 0 0))`),
      );
      return `(if (v128.any_true ${needed}) (then ${printBlock(item.body)}) (else ${cleared.join('\n')}))`;
    }
    return VECTORS.map((vector) => {
      const text = item.template
        .replace(
          /%input(\d)/,
          (_, i: string) => `(v128.load offset=${inputAddress(Number(i)) + 16 * vector} (local.get $at))`,
        )
        .replace(/%(\d)/g, (_, i: string) => read(item.operands[Number(i)], vector));
      return `(local.set ${local(item, vector)} ${text})`;
    });
  });
  return lines.join('\n');
}

function printModule(body: Block, result: Instruction, layout: Layout): string {
  const locals = instructionsOf(body).flatMap((item) => VECTORS.map((vector) => `(local ${local(item, vector)} v128)`));
  const results = VECTORS.map((vector) => read(result, vector));
  return `(module
    (memory (export "memory") ${layout.pages} ${layout.pages})
    (global (export "blockLength") i32 (i32.const ${BLOCK_LENGTH}))
    (data (i32.const ${DATA_ADDRESS}) "${layout.data.toString('hex').replace(/../g, '\\$&')}")
    (func (export "run") (param $count i32) (result i32)
      (local $at i32) (local $missed v128) ${locals.join(' ')}
      (loop $next
        ${printBlock(body)}
        ${results.map((y, vector) => `(v128.store offset=${16 * vector} (local.get $at) ${y})`).join('\n')}
        (local.set $missed ${anyOf(['(local.get $missed)', ...results.map((y) => `(f64x2.ne ${y} ${y})`)])})
        (local.set $at (i32.add (local.get $at) (i32.const ${16 * VECTORS.length})))
        (br_if $next (i32.lt_u (local.get $at) (i32.shl (local.get $count) (i32.const 3)))))
      (v128.any_true (local.get $missed))))`;
}

/** The kernel's module, as WebAssembly text. */
export function lowerKernel(checker: ts.TypeChecker, kernel: InlineFunction): string {
  if (kernel.parameters.length > MAX_ARGUMENTS)
    throw new CompileError(kernel.name, 'a vector kernel takes one or two arguments');
  const layout = new Layout();
  const target = new VectorTarget(layout);
  const value = new Evaluator(checker, target).expand(
    kernel,
    kernel.parameters.map((_, i) => numeric(target.input(i))),
    kernel.name,
  );
  const result = target.double(target.term(value, kernel.name), kernel.name);
  return printModule(target.body, result, layout);
}

/** The binaries of modules given as text, in base64. */
export function assemble(modules: string[]): string[] {
  if (modules.length === 0) return [];
  const script = fileURLToPath(new URL('../../bin/assemble.js', import.meta.url));
  const output = execFileSync(process.execPath, [script], { input: JSON.stringify(modules), maxBuffer: 2 ** 28 });
  return JSON.parse(output.toString()) as string[];
}
