/** Shows which list is being worked on, and how far that has got. */
import type { Progress } from "../shared/engine.js";
import { byId } from "./dom.ts";
import { say } from "./language.ts";

/** A job shorter than this shows no progress, so that the page does not flicker as one types. */
const QUIET_MS = 150;

let jobsShown = 0;

export async function withProgress<T>(name: string, job: (tell: (progress: Progress) => void) => Promise<T>) {
  const tell = ({ stage, percent }: Progress) => {
    byId("stage").textContent = `${name} · ${say(`progress.${stage}`, { percent })}`;
    byId<HTMLProgressElement>("progress").value = percent;
  };
  let isShown = false;
  const timer = setTimeout(() => {
    isShown = true;
    count(1);
  }, QUIET_MS);
  tell({ stage: "reading", percent: 0 });
  try {
    return await job(tell);
  } finally {
    clearTimeout(timer);
    if (isShown) count(-1);
  }
}

function count(change: number) {
  jobsShown += change;
  if (jobsShown === 0 && document.activeElement === byId("cancel")) byId("results-title").focus();
  byId("working").hidden = jobsShown === 0;
}
