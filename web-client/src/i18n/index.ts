export { enumerate } from "./enumerate";
export { isMessageKey, locale, t, type Catalogue, type MessageArgs, type MessageKey } from "./messages";
export { describeProblem, inOurWords, word } from "./problems";
