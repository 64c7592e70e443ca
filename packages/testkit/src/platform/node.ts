interface Builtins {
  'node:async_hooks': typeof import('node:async_hooks');
  'node:fs': typeof import('node:fs');
  'node:path': typeof import('node:path');
  'node:perf_hooks': typeof import('node:perf_hooks');
  'node:timers': typeof import('node:timers');
  'node:url': typeof import('node:url');
  'node:vm': typeof import('node:vm');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** A module of Node, or undefined in a browser. Asked for at run time, so that no bundler meets an import of it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name] | undefined;
}

/** A module of Node that file access cannot do without. */
export function requireBuiltin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const found = builtin(name);
  if (!found) throw new Error('access to files needs Node 20.16 or later');
  return found;
}
