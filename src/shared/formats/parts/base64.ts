const BYTES_AT_ONCE = 0x3000;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE)));
  }
  return text;
}

/** The content of a bundled asset, which the bundler gives as a base-64 `data:` address. */
export function assetBytes(address: string): Uint8Array {
  const marks = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(marks.length);
  for (let at = 0; at < marks.length; at++) bytes[at] = marks.charCodeAt(at);
  return bytes;
}
