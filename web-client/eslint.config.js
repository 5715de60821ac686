import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const tests = ["**/*.test.{ts,tsx}", "e2e/**"];
const word = "/[A-Za-z]{2}/";
const spoken = "/^(aria-label|aria-description|alt|title|placeholder|label|description)$/";
const message = "Words on screen come from the message catalogue: use t().";

export default defineConfig(
  { ignores: ["target", "test-results"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["scripts/**"], languageOptions: { globals: { URL: "readonly", process: "readonly" } } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: tests,
    extends: [ts.configs.strictTypeChecked],
    plugins: { "react-hooks": hooks },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "no-restricted-syntax": [
        "error",
        { selector: `JSXText[value=${word}]`, message },
        { selector: `JSXElement > JSXExpressionContainer > Literal[value=${word}]`, message },
        { selector: `JSXAttribute[name.name=${spoken}] > Literal[value=${word}]`, message },
      ],
    },
  },
);
