/** The place of one list: its box, and the file that may be shown instead. */
import { mayDrop, moved, unsavedIn } from "./corrections.ts";
import { byId, on } from "./dom.ts";
import { Edit } from "./edits.ts";
import { say } from "./language.ts";
import { watchPasting } from "./paste.ts";
import { fileInput, type ListInput, type SideName, textInput } from "./request.ts";
import { ask, session, settled, tell } from "./session.ts";

const isInBox = (list?: ListInput) => list !== undefined && list.content.name === undefined;

export class Slot {
  readonly box: HTMLTextAreaElement;
  /** The list in the box, with its corrections, while a file or the example is shown instead. */
  setAside?: ListInput;

  /** @param prefix That of its elements' ids. */
  constructor(
    private side: SideName,
    private prefix: string,
  ) {
    this.box = byId(`${prefix}list`);
  }

  private get current() {
    return session.request[this.side];
  }

  private get listInBox() {
    return isInBox(this.current) ? this.current : this.setAside;
  }

  private mayLeaveFile() {
    return isInBox(this.current) || mayDrop(this.current);
  }

  unsaved() {
    return unsavedIn(this.current) + unsavedIn(this.setAside);
  }

  /** Choices and corrections hold while a list is edited, but not for another list. */
  readBox() {
    const [earlier, text] = [this.listInBox, this.box.value];
    const edit = new Edit(earlier?.content.text ?? "", text);
    const kept = edit.keepsList() ? earlier : undefined;
    if (!this.mayLeaveFile() || (!kept && !mayDrop(earlier))) {
      this.box.value = earlier?.content.text ?? "";
      return;
    }
    this.setAside = undefined;
    const corrections = moved(kept?.corrections ?? [], (line) => edit.follow(line));
    ask({ [this.side]: text.trim() ? { ...textInput(text), choices: kept?.choices ?? {}, corrections } : undefined });
    const count = (kept?.corrections.length ?? 0) - corrections.length;
    if (count > 0) tell(() => say("page.dropped", { count }));
  }

  async open(list: ListInput) {
    if (!this.mayLeaveFile()) return;
    this.setAside = this.listInBox;
    ask({ [this.side]: list });
    await settled();
    if (this.current === list) byId("results-title").focus();
  }

  watch() {
    const input = byId<HTMLInputElement>(`${this.prefix}file`);
    watchPasting(this.box);
    on(this.box.id, "input", () => this.readBox());
    on(input.id, "change", () => {
      if (input.files?.[0]) this.open(fileInput(input.files[0]));
      // Otherwise the same file could not be chosen again once it has been corrected.
      input.value = "";
    });
    on(`${this.prefix}close`, "click", () => {
      if (this.mayLeaveFile()) ask({ [this.side]: this.setAside });
      input.focus();
    });
  }
}
