// Fails the build on a message that is missing, extra or malformed, or whose arguments differ from the English.
import { readdirSync, readFileSync } from "node:fs";
import { faultsOf } from "./messages.mjs";

const root = new URL("../src/i18n/", import.meta.url);

function read(language) {
  const files = readdirSync(new URL(language, root)).filter((file) => file.endsWith(".json"));
  return Object.fromEntries(
    files.flatMap((file) => {
      const area = file.slice(0, -".json".length);
      return Object.entries(parse(`${language}/${file}`)).map(([key, text]) => [`${area}.${key}`, text]);
    }),
  );
}

function parse(path) {
  try {
    return JSON.parse(readFileSync(new URL(path, root), "utf8"));
  } catch (cause) {
    throw new Error(`src/i18n/${path} is not JSON`, { cause });
  }
}

const english = read("en");
for (const folder of readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  for (const fault of faultsOf(read(folder.name), english)) {
    process.stderr.write(`src/i18n/${folder.name}: ${fault}\n`);
    process.exitCode = 1;
  }
}
