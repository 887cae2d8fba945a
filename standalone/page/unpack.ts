/** Opens the files that are inside the page. */
import { packed } from "build:assets";

export function unpack(name: keyof typeof packed) {
  const text = atob(packed[name]);
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
