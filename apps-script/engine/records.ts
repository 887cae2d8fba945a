/** Reads answers that have named fields. `Answers::push_record` in `src/batch.rs` writes them. */

import { Answers } from "./answers.ts";
import { errorText } from "./language.ts";
import type { Link } from "./start.ts";

/** @param count How many the engine has just given. */
export function readRecords<T>(wasm: Link, count: number): T[] {
  if (count === 0) return [];
  const answers = new Answers(wasm, errorText);
  const next = () => answers.next([], 0);
  const names = Array.from({ length: next() as number }, next) as string[];
  // Copies of one object share its shape, which keeps a million of them small.
  const blank = Object.fromEntries(names.map((name): [string, unknown] => [name, ""]));
  return Array.from({ length: count }, () => {
    const record = Object.assign({}, blank);
    for (const name of names) record[name] = next();
    return record as T;
  });
}
