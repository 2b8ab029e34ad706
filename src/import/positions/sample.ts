import type { Grid } from "../types";

/** A synthetic account of four made-up names, as a broker might export it. Its marks are at a rate of 4%. */
export function sampleAccount(): Grid {
  return [
    ["Positions for a synthetic account as of 2025-01-15", "", "", "", "", ""],
    ["Symbol", "Description", "Quantity", "Price", "Market Value", "Security Type"],
    ["ZQX", "Zedquex Corp", 1200, 84, 100800, "Equity"],
    ["ZQX 02/21/2025 90.00 C", "Call Zedquex Corp", -12, 1.25, -1500, "Option"],
    ["ZQX 06/20/2025 75.00 P", "Put Zedquex Corp", 8, 3.19, 2552, "Option"],
    ["YWV", "Yawvale Energy", 500, 31.4, 15700, "Equity"],
    ["YWV 03/21/2025 28.00 P", "Put Yawvale Energy", -20, 1.05, -2100, "Option"],
    ["YWV 03/21/2025 36.00 C", "Call Yawvale Energy", -20, 0.83, -1660, "Option"],
    ["XUT", "Xutor Systems", -80, 212, -16960, "Equity"],
    ["XUT 02/21/2025 210.00 C", "Call Xutor Systems", -5, 11.71, -5855, "Option"],
    ["XUT 06/20/2025 210.00 C", "Call Xutor Systems", 5, 23.72, 11860, "Option"],
    ["WQJ", "Wequij Broad Market ETF", 150, 498, 74700, "Equity"],
    ["WQJ 06/20/2025 470.00 P", "Put Wequij Broad Market ETF", 6, 9.7, 5820, "Option"],
    ["WQJ 06/20/2025 430.00 P", "Put Wequij Broad Market ETF", -6, 3.45, -2070, "Option"],
    ["Cash", "", "", "", 42500, "Cash and Money Market"],
    ["Account Total", "", "", "", 223787, ""],
  ];
}
