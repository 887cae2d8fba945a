/** The engine's listing, kept as bytes so that a million rows take no time to hand over. Only what is shown is parsed. */
import type { Line, MatchLine } from "../shared/engine.js";

export interface Listing {
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each row's line starts. Rows count from 0 here. */
  starts: Uint32Array;
  /** The line of the list that each row starts on. */
  lines: Uint32Array;
  /** The rows that each filter shows. */
  filters: Record<string, Uint32Array>;
  /** Each of these has a line for every row: its result, its title and author, and its numbers. */
  copied: string;
  words: string;
  numbers: string;
}

const LINE_END = 10;
const decoder = new TextDecoder();

const parsed = (bytes: Uint8Array, start: number) =>
  JSON.parse(decoder.decode(bytes.subarray(start, bytes.indexOf(LINE_END, start))));

export const lineAt = <T extends Line | MatchLine = Line>({ bytes, starts }: Listing, row: number): T =>
  parsed(bytes, starts[row]);

/** As text is compared in a search. */
export const forSearch = (text: string) => text.normalize("NFC").toLowerCase().replace(/[\s-]/g, "");

/** A row that was corrected here stays among the problems, so that it can be undone. */
function filtersOf({ verdict, status, was, slip, repeats }: Line) {
  const problem = verdict === "failed" ? status : was;
  const kinds = problem ? ["failed", `status.${problem}`, slip, slip && "suggested"] : [];
  return [...kinds, repeats && "repeated", status === "zeros-restored" && "restored"];
}

function checkedFacts(line: Line, lastRow: number) {
  const isListed = line.verdict === "skipped" ? line.cell : line.row <= lastRow;
  const numbers = `${line.cell}|${line.isbn}|${line.suggestion ?? ""}`;
  return { filters: [isListed && "all", ...filtersOf(line)], copied: line.copied, numbers };
}

function comparedFacts({ verdict, cell, fields, copiesDiffer }: MatchLine) {
  const isListed = verdict !== "skipped" && verdict !== "blank";
  return {
    filters: [isListed && "all", verdict, copiesDiffer && "copies-differ"],
    copied: fields.join("\t"),
    numbers: cell,
  };
}

/** @param lastRow Of a list that was checked. Any below it are empty. */
export function indexed(bytes: Uint8Array<ArrayBuffer>, lastRow: number): Listing {
  const filters: Record<string, number[]> = { all: [] };
  const [starts, lines]: number[][] = [[], []];
  const [copied, words, numbers]: string[][] = [[], [], []];
  for (let start = 0; start < bytes.length; start = bytes.indexOf(LINE_END, start) + 1) {
    const line: Line | MatchLine = parsed(bytes, start);
    const facts = "fields" in line ? comparedFacts(line) : checkedFacts(line, lastRow);
    for (const name of facts.filters) {
      if (!name) continue;
      filters[name] ??= [];
      filters[name].push(starts.length);
    }
    starts.push(start);
    lines.push(line.line);
    copied.push(facts.copied);
    words.push(forSearch(`${line.title}|${line.author}`));
    numbers.push(forSearch(facts.numbers));
  }
  return {
    bytes,
    starts: Uint32Array.from(starts),
    lines: Uint32Array.from(lines),
    filters: Object.fromEntries(Object.entries(filters).map(([name, rows]) => [name, Uint32Array.from(rows)])),
    copied: copied.join("\n"),
    words: words.join("\n"),
    numbers: numbers.join("\n"),
  };
}
