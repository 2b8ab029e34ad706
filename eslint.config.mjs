import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";
import imports from "./.ci/import-rules.mjs";

const LAYERS = [
  "formulas",
  "library",
  "reports",
  "import",
  "risk",
  "calibration",
  "market",
  "instruments",
  "pricing",
  "analytics",
  "models",
  "engines",
  "time",
  "math",
  "core",
];
const within = (layer, folders) => folders.map((folder) => `${layer}/${folder}`);
// In each order, a folder may import only those after it.
const ORDERS = [
  ["develop", "generate", "cli", "taskpane", "functions", "index.ts", ...LAYERS],
  // The command line imports neither of the hosts that run in Excel.
  ["functions", "cli"],
  ["taskpane", "cli"],
  within("calibration", ["results", "surface", "search", "problem", "chain"]),
  within("import", ["fits", "files", "positions", "history", "quotes", "table", "cells"]),
];
const HOST_GLOBALS = ["window", "document", "self", "navigator", "process", "Buffer", "require"];
const EXCEL_GLOBALS = ["Office", "Excel", "CustomFunctions"];

const NO_NODE = { group: ["node:*", ...builtinModules.map((name) => `/${name}`)], message: "Only the CLI knows Node." };
const NO_UI = { group: ["react*", "@fluentui/*", "@observablehq/*"], message: "Only the task pane has a UI." };

const NO_URL = {
  selector: ":matches(Literal[value=/https?:.{2}\\w/], TemplateElement[value.raw=/https?:.{2}\\w/])",
  message: "Only the hosts know where the add-in is served.",
};

const restrict = (layer, patterns, rules = {}) => ({
  files: [`src/${layer}/**`],
  rules: { "no-restricted-imports": ["error", { patterns }], ...rules },
});

export default typescript.config(
  { ignores: ["dist", "lib", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: "error" } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**"],
    plugins: { imports },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "imports/no-circles": "error",
      "imports/point-down": ["error", ...ORDERS],
    },
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-empty-load": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  restrict("functions", [NO_NODE, NO_UI]),
  restrict("taskpane", [NO_NODE]),
  restrict("cli", [NO_UI]),
  LAYERS.map((layer) =>
    restrict(layer, [NO_NODE, NO_UI], {
      "no-restricted-globals": ["error", ...HOST_GLOBALS, ...EXCEL_GLOBALS],
      "no-restricted-syntax": layer === "formulas" ? "off" : ["error", NO_URL],
    }),
  ),
);
