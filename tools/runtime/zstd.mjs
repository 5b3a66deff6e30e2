// Compress standard input with Zstandard, or with --expand do the reverse. Python has it only from 3.14.

import { buffer } from "node:stream/consumers";
import { constants, zstdCompressSync, zstdDecompressSync } from "node:zlib";

const input = await buffer(process.stdin);
const params = { [constants.ZSTD_c_compressionLevel]: 19, [constants.ZSTD_c_checksumFlag]: 1 };
process.stdout.write(
  process.argv.includes("--expand")
    ? zstdDecompressSync(input)
    : zstdCompressSync(input, { params, pledgedSrcSize: input.length }),
);
