/** A text without its case and accents, for matching what somebody has typed. */
export const fold = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
