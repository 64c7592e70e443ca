/**
 * A native peer in a child process, which times itself. It is sent a line and answers in raw doubles:
 *
 * - `load COUNT COLUMNS FORM`, followed by the columns as raw doubles: it makes one pass and gives every result.
 * - `time MILLISECONDS`: it makes passes for about so long, and gives the fastest in nanoseconds an element.
 */
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { Columns } from '../inputs';
import type { Contestant } from '../timing';

export class Server {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly chunks: AsyncIterator<Buffer>;

  constructor(
    private readonly command: string,
    args: readonly string[] = [],
  ) {
    this.child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    this.chunks = this.child.stdout[Symbol.asyncIterator]();
    // A child that has ended is reported by the read that follows.
    this.child.stdin.on('error', () => {});
  }

  /** It lasts until the next one is made. */
  async contestant(form: string, columns: Columns): Promise<Contestant> {
    const count = columns[0].length;
    const results = await this.ask(`load ${count} ${columns.length} ${form}`, count, columns);
    return { results, round: async (milliseconds) => (await this.ask(`time ${milliseconds}`, 1))[0] };
  }

  close(): void {
    this.child.stdin.end();
  }

  private async ask(line: string, count: number, columns: Columns = []): Promise<Float64Array> {
    this.child.stdin.write(`${line}\n`);
    for (const column of columns)
      this.child.stdin.write(new Uint8Array(column.buffer, column.byteOffset, column.byteLength));
    const answer = new Uint8Array(8 * count);
    for (let filled = 0; filled < answer.length;) {
      const { value, done } = await this.chunks.next();
      if (done) throw new Error(`${this.command} ended before it answered "${line}"`);
      answer.set(value, filled);
      filled += value.length;
    }
    return new Float64Array(answer.buffer);
  }
}
