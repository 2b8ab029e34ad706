export { sheetsWriter } from "./write-file";
