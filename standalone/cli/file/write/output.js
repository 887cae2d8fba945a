/** Writes to a temporary file that is put in place only when whole, so that a failure leaves nothing half-written. */
import {
  closeSync,
  createReadStream,
  existsSync,
  fstatSync,
  ftruncateSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { UserError } from "../../lib/project.js";

/** @type {Record<string, string>} */
const CAUSES = { ENOENT: "there is no such folder", EACCES: "you may not write there", ENOSPC: "the disk is full" };

/** @typedef {{ path: string, descriptor: number }} Draft Any thread can write to it. */

/** @param {string} path */
export const isWorkbook = (path) => /\.xlsx$/i.test(path);

export class Output {
  /**
   * @param {string} path Or "-".
   * @param {string} input Or "-".
   * @param {string} scratch
   */
  constructor(path, input, scratch) {
    this.path = path;
    this.draft = join(scratch, "output");
    /** @type {number | undefined} */
    this.descriptor = undefined;
    this.mode = 0o666;
    if (path === "-") return;
    if (/\.(xls[mb]?|ods)$/i.test(path)) throw new UserError("Give --out a name that ends in .xlsx or .csv.");
    if (existsSync(path)) {
      const found = statSync(path);
      const source = input === "-" ? fstatSync(0) : statSync(input);
      // A link, or another spelling of the name, is still the same file.
      if (found.dev === source.dev && found.ino === source.ino)
        throw new UserError("--out names the input file, which is never overwritten. Give another name.");
      if (!found.isFile())
        throw new UserError(`Cannot write ${path}: it is not a file. Give a file's name, or - for standard output.`);
      this.path = realpathSync(path);
      this.mode = found.mode;
    }
    // In the same folder, since only there is a rename all or nothing.
    this.draft = join(dirname(this.path), `.${basename(this.path).slice(0, 50)}.${process.pid}.part`);
  }

  /** @returns {Draft} */
  open() {
    this.descriptor = guard(this.path, () => openSync(this.draft, "wx", this.mode));
    return { path: this.path, descriptor: this.descriptor };
  }

  async commit() {
    this.close();
    if (this.path !== "-") return guard(this.path, () => renameSync(this.draft, this.path));
    await pipeline(createReadStream(this.draft), process.stdout, { end: false }).catch((error) => {
      // The reader, such as `head`, has seen enough.
      if (error.code !== "EPIPE") throw new UserError(`Cannot write the output: ${error.message}.`);
    });
  }

  discard() {
    this.close();
    if (existsSync(this.draft)) rmSync(this.draft);
  }

  close() {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

/**
 * Starts a draft, or starts it again.
 * @param {Draft} draft
 * @returns {import("../convert.js").Sink}
 */
export function emptied({ path, descriptor }) {
  guard(path, () => ftruncateSync(descriptor));
  let size = 0;
  return (data) => {
    const [bytes, start] = [typeof data === "string" ? Buffer.from(data) : data, size];
    while (size < start + bytes.length)
      size += guard(path, () => writeSync(descriptor, bytes, size - start, null, size));
  };
}

/**
 * @template T
 * @param {string} path
 * @param {() => T} step
 */
function guard(path, step) {
  try {
    return step();
  } catch (error) {
    const { code = "", message } = /** @type {NodeJS.ErrnoException} */ (error);
    throw new UserError(`Cannot write ${path}: ${CAUSES[code] ?? message}.`);
  }
}
