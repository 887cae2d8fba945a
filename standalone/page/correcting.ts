/** What the controls in the rows do, and the keyboard's way from one problem to the next. */
import type { Line } from "../shared/engine.js";
import { correct, correctionsByLine, judged } from "./corrections.ts";
import { byId, on } from "./dom.ts";
import { say } from "./language.ts";
import { lineAt } from "./listing.ts";
import { session, showsCurrentList, tell } from "./session.ts";
import { drawRows } from "./table.ts";
import { rowsInView, turnTo } from "./view.ts";

/** The rows of the last "Accept all", while that can be undone in one step. */
let acceptedTogether: { lines: Line[]; corrections: unknown } | undefined;

const rowOf = (control: Element) => Number(control.closest("tr")?.dataset.row);

/** The problems in view that have not been corrected, on whichever page. Rows count from 0. */
function openProblems(filter = "failed") {
  if (!session.shown) return [];
  const { listing } = session.shown;
  const [problems, corrections] = [new Set(listing.filters[filter]), correctionsByLine()];
  return [...rowsInView(listing).filter((row) => problems.has(row) && !corrections.get(listing.lines[row])?.isbn)];
}

/** @param prefersBox A scanner's Enter must never land on Accept. */
function goToProblem(from: number, step: 1 | -1, prefersBox: boolean) {
  const open = openProblems();
  const next = step === 1 ? open.find((row) => row > from) : open.findLast((row) => row < from);
  if (next === undefined || !session.shown) return;
  const rows = rowsInView(session.shown.listing);
  turnTo(rows.indexOf(next), rows.length);
  drawRows();
  byId("rows")
    .querySelector<HTMLElement>(`[data-row="${next}"] ${prefersBox ? "input" : ":is(.accept, input)"}`)
    ?.focus();
}

function click({ target, detail }: MouseEvent) {
  const button = (target as Element).closest("button");
  // The second half of a double click would land on the Undo that has taken the button's place.
  if (!button || detail > 1 || !session.shown) return;
  const [row, isAccept] = [rowOf(button), button.matches(".accept")];
  correct([lineAt(session.shown.listing, row)], ({ suggestion }) => (isAccept ? suggestion : undefined));
  if (isAccept && detail === 0) goToProblem(row, 1, false);
}

/** A typed value is checked like any other cell, and kept only if it gives a book. */
async function enter(box: HTMLInputElement) {
  const [row, typed, { shown }] = [rowOf(box), box.value, session];
  if (!shown || !typed.trim() || correctionsByLine().get(shown.listing.lines[row])?.isbn) return;
  const result = await judged(typed);
  if (!result || box.value !== typed || session.shown?.request.list.content !== shown.request.list.content) return;
  const hasFocus = document.activeElement === box;
  if (result.copied) {
    correct([lineAt(shown.listing, row)], () => result.copied);
    if (hasFocus) goToProblem(row, 1, true);
    return;
  }
  box.ariaInvalid = "true";
  box
    .closest("td")
    ?.querySelector(".fault")
    ?.replaceChildren(say(result.key ?? "status.not-isbn"));
  if (hasFocus) box.select();
}

function press(event: KeyboardEvent) {
  const control = event.target as HTMLElement;
  const isBox = control instanceof HTMLInputElement;
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    goToProblem(rowOf(control), event.key === "ArrowDown" ? 1 : -1, isBox);
  } else if (isBox && event.key === "Enter" && !event.isComposing) {
    enter(control);
  } else if (!isBox && /^\d$/.test(event.key)) {
    control.closest("td")?.querySelector("input")?.focus();
  }
}

function acceptAll() {
  const { shown } = session;
  const rows = openProblems("suggested");
  if (!shown || !showsCurrentList() || !confirm(say("page.accept-all-ask", { count: rows.length }))) return;
  const lines = rows.map((row) => lineAt(shown.listing, row));
  correct(lines, ({ suggestion }) => suggestion);
  acceptedTogether = { lines, corrections: session.request.list?.corrections };
  tell(() => say("page.accepted", { count: lines.length }));
  byId("undo-all").focus();
}

export function drawAcceptAll() {
  const count = openProblems("suggested").length;
  byId("accept-all").hidden = count === 0;
  byId("accept-all").textContent = say("page.accept-all", { count });
  byId("undo-all").hidden = !acceptedTogether || acceptedTogether.corrections !== session.request.list?.corrections;
  byId("keys").hidden = !session.shown?.listing.filters.failed;
}

export function watchCorrecting() {
  byId("rows").addEventListener("click", click);
  byId("rows").addEventListener("keydown", press);
  // What was typed must not be lost for want of Enter.
  byId("rows").addEventListener("focusout", ({ target }) => {
    if (target instanceof HTMLInputElement && target.isConnected) enter(target);
  });
  on("accept-all", "click", acceptAll);
  on("undo-all", "click", () => {
    correct(acceptedTogether?.lines ?? [], () => undefined);
    byId("accept-all").focus();
  });
}
