/**
 * As much of TextEncoder and TextDecoder as wasm-bindgen's glue uses, since Apps Script has neither.
 * Only options and reports pass through here. The bundler keeps both private to the engine.
 */

export class TextEncoder {
  encode(text: string) {
    const wellFormed = text.replace(/[\ud800-\udfff]/gu, "\ufffd");
    return Uint8Array.from(unescape(encodeURIComponent(wellFormed)), (c) => c.charCodeAt(0));
  }
}

export class TextDecoder {
  decode(bytes: Uint8Array | number[] = []) {
    return decodeURIComponent(escape(String.fromCharCode(...bytes)));
  }
}
