export { inPaneWords } from "../../remedies";
