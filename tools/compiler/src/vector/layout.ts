/** The memory of a kernel's module: a block of output, a block for each argument, then the tables. */

/** The elements in a block. Input and output together fit a first-level cache beside the tables. */
export const BLOCK_LENGTH = 1024;
export const MAX_ARGUMENTS = 2;
export const DATA_ADDRESS = 8 * BLOCK_LENGTH * (1 + MAX_ARGUMENTS);

export const inputAddress = (position: number): number => 8 * BLOCK_LENGTH * (1 + position);

/** Reads at up to this many elements past one index share their address arithmetic. */
export const MAX_OFFSET = 64;

const PAGE_BYTES = 65536;

export class Layout {
  private readonly chunks: Buffer[] = [];
  private readonly addresses = new Map<number[], number>();
  private end = DATA_ADDRESS;

  /** The address of a table, which is placed on first use. */
  table(items: number[]): number {
    if (!this.addresses.has(items)) {
      const { buffer } = Float64Array.from(items.length % 2 ? [...items, 0] : items);
      this.addresses.set(items, this.end);
      this.chunks.push(Buffer.from(buffer));
      this.end += buffer.byteLength;
    }
    return this.addresses.get(items)!;
  }

  get data(): Buffer {
    return Buffer.concat(this.chunks);
  }

  /** Enough for a read at any offset from the end of any table. */
  get pages(): number {
    return Math.ceil((this.end + 8 * (MAX_OFFSET + 2)) / PAGE_BYTES);
  }
}
