/** The engine's listing, kept as bytes so that a million rows take no time to hand over. Only what is shown is parsed. */
import type { Line } from "../shared/engine.js";

export type Filter = "all" | "failed" | "repeated";

export interface Listing {
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each line that a filter shows starts. */
  starts: Record<Filter, Uint32Array>;
  /** The result of every row, each on a line. */
  column: string;
}

const LINE_END = 10;
const decoder = new TextDecoder();

export function lineAt(bytes: Uint8Array, start: number): Line {
  return JSON.parse(decoder.decode(bytes.subarray(start, bytes.indexOf(LINE_END, start))));
}

export function indexed(bytes: Uint8Array<ArrayBuffer>, lastRow: number): Listing {
  const starts: Record<Filter, number[]> = { all: [], failed: [], repeated: [] };
  const results: string[] = [];
  for (let start = 0; start < bytes.length; start = bytes.indexOf(LINE_END, start) + 1) {
    const { row, verdict, cell, copied, repeats } = lineAt(bytes, start);
    results.push(copied);
    if (verdict === "skipped" ? cell : row <= lastRow) starts.all.push(start);
    if (verdict === "failed") starts.failed.push(start);
    if (repeats) starts.repeated.push(start);
  }
  const [all, failed, repeated] = [starts.all, starts.failed, starts.repeated].map((list) => Uint32Array.from(list));
  return {
    bytes,
    starts: { all, failed, repeated },
    column: results.join("\n"),
  };
}
