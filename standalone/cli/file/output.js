/** Writes to a temporary file that is put in place only when whole, so that a failure leaves nothing half-written. */
import {
  closeSync,
  createReadStream,
  existsSync,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { words } from "../lib/language.js";
import { UserError } from "../lib/project.js";
import { cannot } from "./failures.js";

/** For an error on standard output. A reader such as `head` may just have seen enough. @param {NodeJS.ErrnoException} error */
export function endIfUnwritable(error) {
  if (error.code === "EPIPE") return;
  console.error(cannot("write", words.say("command.standard-output"), error).message);
  process.exit(1);
}

export class Output {
  /**
   * @param {string} path Or "-".
   * @param {string[]} inputs Each may be "-".
   * @param {string} scratch
   */
  constructor(path, inputs, scratch) {
    this.path = path;
    this.draft = join(scratch, "output");
    /** @type {number | undefined} */
    this.descriptor = undefined;
    this.mode = 0o666;
    if (path === "-") return;
    if (/\.(xls[mb]?|ods)$/i.test(path)) throw new UserError(words.say("command.bad-out"));
    if (existsSync(path)) {
      const found = statSync(path);
      const sources = inputs.map((input) => (input === "-" ? fstatSync(0) : statSync(input)));
      // A link, or another spelling of the name, is still the same file.
      if (sources.some(({ dev, ino }) => found.dev === dev && found.ino === ino))
        throw new UserError(words.say("command.out-is-input"));
      if (!found.isFile()) throw cannot("write", path, { code: "EISDIR" });
      this.path = realpathSync(path);
      this.mode = found.mode;
    }
    // In the same folder, since only there is a rename all or nothing.
    this.draft = join(dirname(this.path), `.${basename(this.path).slice(0, 50)}.${process.pid}.part`);
  }

  /** Returns the draft's descriptor, to which any thread can write. */
  open() {
    this.descriptor = guard(this.path, () => openSync(this.draft, "wx", this.mode));
    return this.descriptor;
  }

  async commit() {
    this.close();
    if (this.path !== "-") return guard(this.path, () => renameSync(this.draft, this.path));
    await pipeline(createReadStream(this.draft), process.stdout, { end: false }).catch(endIfUnwritable);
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
 * @template T
 * @param {string} path
 * @param {() => T} step
 */
function guard(path, step) {
  try {
    return step();
  } catch (error) {
    throw cannot("write", path, /** @type {NodeJS.ErrnoException} */ (error));
  }
}
