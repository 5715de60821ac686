import { IntlMessageFormat } from "intl-messageformat";

// The types of an ICU message's parts, as its parser numbers them.
const [literal, select] = [0, 5];

/** What is wrong with a language's messages beside the English. Each is a map from `area.key` to ICU text. */
export function faultsOf(messages, english) {
  return [...new Set([...Object.keys(english), ...Object.keys(messages)])].flatMap((key) => {
    if (!(key in messages)) return [`${key} is missing`];
    if (!(key in english)) return [`${key} is not in English`];
    if (typeof messages[key] !== "string" || messages[key].trim() === "") return [`${key} has no text`];
    try {
      const [found, wanted] = [messages[key], english[key]].map(argumentsOf);
      return found === wanted ? [] : [`${key} takes {${found}}, where English takes {${wanted}}`];
    } catch (error) {
      return [`${key} is malformed: ${error.message}`];
    }
  });
}

/** The names that a message takes, and the cases of each select. Plural forms are each language's own affair. */
function argumentsOf(text) {
  const named = (parts) =>
    parts.flatMap(({ type, value, options = {} }) => [
      ...(type === literal || value === undefined ? [] : [value]),
      ...(type === select ? Object.keys(options).map((option) => `${value}=${option}`) : []),
      ...Object.values(options).flatMap((option) => named(option.value)),
    ]);
  const parts = new IntlMessageFormat(text, "en", undefined, { ignoreTag: true }).getAst();
  return [...new Set(named(parts))].sort().join(", ");
}
