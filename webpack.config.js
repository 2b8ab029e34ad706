const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const typescript = require("typescript");
const { BannerPlugin } = require("webpack");

const FAMILIES = path.join(__dirname, "src/functions/families");

const COPYING_METHODS = path.join(__dirname, "src/generate/change-by-copy.ts");

// Excel for Mac runs on the system's Safari, and macOS 10.15 goes no further than Safari 15.
const OLDEST_ENGINES = ["safari15.4", "chrome100", "firefox104"];

/** Fits the finished scripts, dependencies included, to those engines: their syntax, and the array methods they lack. */
function forOldestEngines() {
  const methods = typescript.transpile(readFileSync(COPYING_METHODS, "utf8"), { target: "es2022" });
  return [
    new BannerPlugin({ raw: true, banner: ({ chunk }) => (chunk.hasRuntime() ? `(() => {${methods}})();` : "") }),
    new EsbuildPlugin({ target: OLDEST_ENGINES, exclude: "boot.js" }),
    // An engine that is too old must still be able to read the script that says so.
    new EsbuildPlugin({ target: "es2015", include: "boot.js" }),
  ];
}

// Terser would move a function that has one caller inside it, where it is made anew at each call and runs slower.
const TERSER = { compress: { reduce_funcs: false } };

const shared = () => ({
  mode: "production",
  context: __dirname,
  stats: "errors-warnings",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } }],
  },
  output: { path: path.join(__dirname, "dist") },
  // Terser, because the minifier built into webpack 5.114 changes what code does: it left the pane blank.
  optimization: {
    minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.terserMinify, minimizerOptions: TERSER })],
  },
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
      ...forOldestEngines(),
      new CustomFunctionsMetadataPlugin({ input: families, output: "functions.json" }),
      new CopyPlugin({ patterns: [{ from: "assets/*.png" }, { from: "manifest.xml" }] }),
    ],
  };
}

const OFFICE_SCRIPTS = / *<!-- office:[^]*<!-- \/office -->\r?\n/;

function taskpane() {
  const page = "src/taskpane/page.html";
  const base = shared();
  return {
    ...base,
    name: "taskpane",
    entry: { boot: "./src/taskpane/boot.ts" },
    output: {
      ...base.output,
      // Named by content, so that Excel's cache can never mix two builds.
      chunkFilename: "pane/[name].[contenthash:8].js",
    },
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    plugins: [
      ...forOldestEngines(),
      new CopyPlugin({
        patterns: [
          { from: page, to: "taskpane.html", info: { minimized: true } },
          {
            from: page,
            to: "index.html",
            info: { minimized: true },
            transform: (html) => html.toString().replace(OFFICE_SCRIPTS, ""),
          },
        ],
      }),
    ],
  };
}

module.exports = [functions(), taskpane()];
