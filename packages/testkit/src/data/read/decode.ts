import { show } from '@sf/core/internal';
import { MAX_TABLE_SIZE } from '../limits';
import { TableError } from './tableError';

/** Throws if a table of this many bytes or characters is too large to read. */
export function requireTableSize(size: number): void {
  if (size > MAX_TABLE_SIZE) {
    throw new RangeError(`the table takes ${Math.ceil(size / 2 ** 20)} MB, over the limit of 256 MB`);
  }
}

/** First bytes, in hexadecimal, of files that get taken for text tables. */
const OTHER_FORMATS = {
  '504b0304': 'a workbook or a zip archive',
  d0cf11e0: 'an Excel workbook',
  '1f8b': 'a gzip archive',
  fffe0000: 'UTF-32 text',
  '0000feff': 'UTF-32 text',
};

/** UTF-16 shows by its mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array, start: string): string | undefined {
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decodeBytes(bytes: Uint8Array): string {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  for (const [signature, format] of Object.entries(OTHER_FORMATS)) {
    if (start.startsWith(signature)) throw new TableError(1, 1, `this is ${format}; save the table as UTF-8 CSV`);
  }
  const utf16 = utf16Order(bytes, start);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: !start.startsWith('efbbbf') }).decode(bytes);
  } catch {
    // Unless it streams, Node 20 decodes this as Latin-1, which lacks the dashes and the euro sign.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a table, without a byte-order mark or the end-of-file mark of DOS. */
export function decode(source: string | ArrayBufferView | ArrayBuffer): string {
  let text: string;
  if (typeof source === 'string') {
    requireTableSize(source.length);
    text = source.startsWith('\ufeff') ? source.slice(1) : source;
  } else if (typeof source?.byteLength === 'number') {
    requireTableSize(source.byteLength);
    const isView = ArrayBuffer.isView(source);
    text = decodeBytes(
      isView ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength) : new Uint8Array(source),
    );
  } else {
    throw new TypeError(`readTable: give the text or the bytes of a table, not ${show(source)}`);
  }
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}
