module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Types are checked once, by tsc; here the code is only transpiled.
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }] },
  // Through jest's sandbox every use of Math is a slow lookup, which numerical code cannot afford.
  sandboxInjectedGlobals: ["Math"],
  globalSetup: "<rootDir>/test/support/global-setup.ts",
  maxWorkers: 2,
  testTimeout: 120_000,
};
