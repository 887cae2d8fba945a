/** One conversion, from opening the file to the report. It runs in the thread that `run.js` starts. */
import { parentPort, workerData } from "node:worker_threads";
import { UserError } from "../lib/project.js";
import { pickSheet } from "./column.js";
import { openTables } from "./read/input.js";
import { introduction, Tally } from "./report.js";
import { resultsOf } from "./results.js";
import { ReadAgain, Unreadable } from "./table.js";
import { csvLayout } from "./write/csv.js";
import { emptied, isWorkbook } from "./write/output.js";
import { previewLayout } from "./write/preview.js";

/**
 * @typedef {import("./results.js").Result} Result
 * @typedef {(data: string | Uint8Array) => void} Sink
 * @typedef {{ add: (results: Result[]) => void, end?: () => void }} Layout Is given the rows to write, in order.
 */

/** @param {import("./run.js").News} news */
const tell = (news) => parentPort?.postMessage(news);

try {
  tell(await convert(workerData));
} catch (error) {
  if (error instanceof Unreadable) tell({ unreadable: error.message });
  else if (error instanceof UserError) tell({ refusal: error.message });
  else throw error;
}

/** @param {string | undefined} out */
async function layoutFor(out) {
  if (!out) return previewLayout;
  return isWorkbook(out) ? (await import("./write/xlsx.js")).xlsxLayout : csvLayout;
}

/** @param {import("./run.js").Job} job */
async function convert(job) {
  const tables = await openTables(job.input, job);
  const layoutOf = await layoutFor(job.out);
  for (let widest = 0; ; ) {
    try {
      const choices = await pickSheet(tables, job.column ?? []);
      const [choice] = choices;
      choice.width = widest = Math.max(widest, choice.width);
      const [layout, tally] = [layoutOf(choice, emptied(job.draft), job), new Tally()];
      for await (const { results, share } of resultsOf(choice, job.several)) {
        for (const result of results) {
          widest = Math.max(widest, result.row.fields.length);
          if (result.number > choice.headerRow && result.row.text !== "") tally.add(result);
        }
        layout.add(
          job.problems ? results.filter(({ problem, number }) => problem || number === choice.headerRow) : results,
        );
        tell({ share });
      }
      // The new columns must go after the longest row.
      if (job.out && widest > choice.width) continue;
      layout.end?.();
      return { introduction: introduction(choice), report: tally.report(choices) };
    } catch (error) {
      if (!(error instanceof ReadAgain)) throw error;
    }
  }
}
