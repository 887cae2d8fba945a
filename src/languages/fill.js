/**
 * Fills a catalogue's sentence. `{name}` is a value, and `{needs|need}` is its first word where `count` is 1.
 * @param {string} sentence
 * @param {Record<string, string | number>} [values]
 */
export function fill(sentence, values = {}) {
  return sentence.replace(/\{(\w+)\}|\{([^{|]*)\|([^}]*)\}/g, (_, name, one, many) => {
    if (!name) return values.count === 1 ? one : many;
    const value = values[name];
    return typeof value === "number" ? String(value).replace(/\B(?=(\d{3})+$)/g, ",") : value;
  });
}
