// What goes with the full core: its bindings, and the API's calls. It is a script of its own, so
// that an element on the lean core does not fetch it.
export { handle, start } from "../engine/host";
export { layoutWith, svgWith } from "./calls";
