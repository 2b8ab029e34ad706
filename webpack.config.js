const { readdirSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");

const FAMILIES = path.join(__dirname, "src/functions/families");

const shared = () => ({
  mode: "production",
  context: __dirname,
  stats: "errors-warnings",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true, compilerOptions: { noEmit: false } } },
    ],
  },
  output: { path: path.join(__dirname, "dist") },
  performance: false,
});

// A compilation of its own keeps functions.js self-contained and free of the pane's code.
function functions() {
  const families = readdirSync(FAMILIES).map((file) => path.join(FAMILIES, file));
  return {
    ...shared(),
    name: "functions",
    entry: { functions: families },
    plugins: [
      new CustomFunctionsMetadataPlugin({ input: families, output: "functions.json" }),
      new CopyPlugin({ patterns: [{ from: "assets/*.png" }, { from: "manifest.xml" }] }),
    ],
  };
}

module.exports = [functions()];
