/**
 * Reads a JSON list of modules in WebAssembly text, and writes the list of their binaries in base64.
 * It is a process of its own because a TypeScript loader takes twenty seconds to pass binaryen through.
 */
import { stdin, stdout } from 'node:process';
import { Buffer } from 'node:buffer';
import { json } from 'node:stream/consumers';
import binaryen from 'binaryen';

function assemble(text) {
  const module = binaryen.parseText(text);
  module.setFeatures(binaryen.Features.SIMD128);
  if (!module.validate()) throw new Error('the module for a kernel is not valid');
  module.runPasses(['simplify-locals-notee-nostructure', 'vacuum', 'coalesce-locals', 'vacuum', 'reorder-locals']);
  return Buffer.from(module.emitBinary()).toString('base64');
}

stdout.write(JSON.stringify((await json(stdin)).map(assemble)));
