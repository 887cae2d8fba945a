/** Small steps over the document. Text only ever goes in as text. */

export const byId = <T extends HTMLElement = HTMLElement>(id: string) => document.getElementById(id) as T;

export function element(tag: string, className: string, ...children: (Node | string)[]) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export const on = (id: string, event: string, act: () => unknown) => byId(id).addEventListener(event, () => act());

/** The value of the radio button that is chosen in a group. */
export function chosenIn<T extends string>(id: string) {
  return byId(id).querySelector<HTMLInputElement>(":checked")?.value as T;
}

/** Says whether it worked. Only the `copy` event keeps a table's attributes in every browser, so it is tried first. */
export async function copy(text: string, html?: string) {
  let isCopied = false;
  const put = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    if (html) event.clipboardData?.setData("text/html", html);
    event.preventDefault();
    isCopied = true;
  };
  document.addEventListener("copy", put);
  document.execCommand("copy");
  document.removeEventListener("copy", put);
  try {
    if (!isCopied) await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function save(content: Blob, name: string) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
