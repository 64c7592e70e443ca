import { branded } from '@sf/core/internal';

/** A table that is broken or ambiguous. Lines and columns count from 1; a column is a cell, not a character. */
export class TableError extends Error {
  static {
    branded('TableError', this);
  }

  constructor(
    readonly line: number,
    readonly column: number,
    readonly reason: string,
  ) {
    super(`line ${line}, column ${column}: ${reason}`);
  }
}
