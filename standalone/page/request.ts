/** What the user has asked for. A request is never changed, only replaced. */
import type { ROLES } from "../../src/languages/comparison.js";
import type { Correction, Job } from "../shared/engine.js";

/** A file, the example or the text in the box. */
export interface Content {
  /** The box has none. */
  name?: string;
  /** Missing for a file. */
  text?: string;
  /** A file's are read once: Safari's worker could not read it, and Firefox would read it afresh each time. */
  bytes: Promise<Uint8Array<ArrayBuffer>>;
}

export interface ListInput {
  content: Content;
  /** What the user has overruled. */
  choices: Pick<Job, "sheet" | "columns" | "encoding" | (typeof ROLES)[number]>;
  corrections: Correction[];
}

export interface Request extends Pick<Job, "form" | "several"> {
  list?: ListInput;
  /** With this, the list is compared and not checked. */
  other?: ListInput;
}

export const SIDES = ["list", "other"] as const;
export type SideName = (typeof SIDES)[number];

const inputOf = (content: Content): ListInput => ({ content, choices: {}, corrections: [] });

export const textInput = (text: string, name?: string) =>
  inputOf({ name, text, bytes: Promise.resolve(new TextEncoder().encode(text)) });

export const fileInput = (file: File) =>
  inputOf({ name: file.name, bytes: file.arrayBuffer().then((buffer) => new Uint8Array(buffer)) });

export const isFile = (list?: ListInput) => Boolean(list && list.content.text === undefined);

/** A list that is checked may take any column, so that the user can see it and choose another. */
export function sourceOf(list: ListInput, takesAnyColumn: boolean): Job {
  const { content, choices, corrections } = list;
  return {
    ...choices,
    corrections,
    name: content.name ?? "",
    isPasted: !isFile(list),
    areLetters: true,
    takesAnyColumn,
  };
}
