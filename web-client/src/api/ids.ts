import { fold } from "../i18n/fold";

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** A random id, by default of 96 bits. A plain http origin has no `crypto.randomUUID`. */
export function newId(length = 16): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => alphabet.charAt(byte % 64)).join("");
}

/** An id that reads well in an address, such as `cedar-fire-x7Kq2`. */
export function readableId(name: string, seed = newId()): string {
  const words =
    fold(name)
      .slice(0, 32)
      .match(/[a-z0-9]+/g) ?? [];
  return [...words, seed.slice(0, 5)].join("-");
}
