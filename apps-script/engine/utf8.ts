/**
 * As much of TextEncoder and TextDecoder as wasm-bindgen's glue uses, since Apps Script has neither.
 * Only options and reports pass through here. The bundler keeps both private to the engine.
 */

export class TextEncoder {
  /** @param {string} text */
  encode(text) {
    const wellFormed = text.replace(/[\ud800-\udfff]/gu, "\ufffd");
    return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), (c) => c.charCodeAt(0));
  }
}

export class TextDecoder {
  /** @param {Uint8Array | number[]} bytes */
  decode(bytes = []) {
    return decodeURIComponent(escape(String.fromCharCode(...bytes)));
  }
}
