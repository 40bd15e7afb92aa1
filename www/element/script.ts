// dist/listlens.js: the element and the API in one file, for pages without a bundler.
export * from "../api/index";
export * from "./index";
