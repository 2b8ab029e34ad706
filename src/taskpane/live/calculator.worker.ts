import { evaluate } from "../../formulas";

self.onmessage = ({ data }: MessageEvent<Parameters<typeof evaluate>>): void => self.postMessage(evaluate(...data));
