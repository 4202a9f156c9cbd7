import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { END_OF_TABLE, type Header, headerSchema } from "./format";

const LINE_FEED = 0x0a;
const DAMAGED = "The file is not a Fuso backup, or it is damaged.";

export interface Backup {
  header: Header;
  /** The rows of the next table in `header.tables`. */
  nextTable: () => AsyncGenerator<Buffer>;
  /** Reads to the end, where gzip keeps its checksum. */
  verifyEnd: () => Promise<void>;
}

async function* linesOf(source: Readable): AsyncGenerator<Buffer> {
  const chunks: AsyncIterable<Buffer> = pipeline(source, createGunzip(), () => undefined);
  let pieces: Buffer[] = [];
  try {
    for await (let chunk of chunks) {
      for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED)) {
        yield Buffer.concat([...pieces, chunk.subarray(0, end + 1)]);
        pieces = [];
        chunk = chunk.subarray(end + 1);
      }
      pieces.push(chunk);
    }
  } catch {
    throw new Error(DAMAGED);
  }
}

function parseHeader(line: Buffer): Header {
  try {
    return headerSchema.parse(JSON.parse(line.toString()));
  } catch {
    throw new Error(DAMAGED);
  }
}

export async function readBackup(source: Readable): Promise<Backup> {
  const lines = linesOf(source);
  async function nextLine(): Promise<Buffer> {
    const line = await lines.next();
    if (line.done) throw new Error(DAMAGED);
    return line.value;
  }

  return {
    header: parseHeader(await nextLine()),
    async *nextTable() {
      for (let line = await nextLine(); !line.equals(END_OF_TABLE); line = await nextLine()) yield line;
    },
    async verifyEnd() {
      if (!(await lines.next()).done) throw new Error(DAMAGED);
    },
  };
}
