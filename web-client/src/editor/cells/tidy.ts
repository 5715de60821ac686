import { clean } from "../../sync/text/clean";
import { parseTime } from "../../time/parse";

/** What is typed or pasted in a cell, as it is saved. */
export const tidyText = (text: string) => clean(text).trim();
export const tidyCount = (text: string) => tidyText(text).replace(/^0+(?=\d)/, "");
export const tidyTime = (text: string) => parseTime(text) ?? tidyText(text);
