/** The memory of a kernel's module: a block of input, a block of output, then constants and tables. */

/** The elements in a block. Input and output together fit a first-level cache beside the tables. */
export const BLOCK_LENGTH = 1024;
export const OUTPUT_ADDRESS = 8 * BLOCK_LENGTH;
export const DATA_ADDRESS = 16 * BLOCK_LENGTH;

/** Reads at up to this many elements past one index share their address arithmetic. */
export const MAX_OFFSET = 64;

const PAGE_BYTES = 65536;

export class Layout {
  private readonly chunks: Buffer[] = [];
  private readonly addresses = new Map<string | number[], number>();
  private end = DATA_ADDRESS;

  /** The address of a vector with this value in every lane. */
  constant(value: number, isInteger: boolean): number {
    const { buffer } = isInteger ? new Int32Array(4).fill(value) : new Float64Array(2).fill(value);
    return this.place(Buffer.from(buffer).toString('hex'), buffer);
  }

  table(items: number[]): number {
    return this.place(items, Float64Array.from(items.length % 2 ? [...items, 0] : items).buffer);
  }

  get data(): Buffer {
    return Buffer.concat(this.chunks);
  }

  /** Enough for a read at any offset from the end of any table. */
  get pages(): number {
    return Math.ceil((this.end + 8 * (MAX_OFFSET + 2)) / PAGE_BYTES);
  }

  private place(key: string | number[], bytes: ArrayBuffer): number {
    if (!this.addresses.has(key)) {
      this.addresses.set(key, this.end);
      this.chunks.push(Buffer.from(bytes));
      this.end += bytes.byteLength;
    }
    return this.addresses.get(key)!;
  }
}
