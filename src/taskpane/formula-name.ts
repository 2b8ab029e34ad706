/** The name under which this workbook knows one of our formulas: a manifest with a namespace puts it in the URL. */
export function formulaName(id: string): string {
  const namespace = new URLSearchParams(globalThis.location?.search).get("namespace") ?? "";
  return /^[A-Za-z][\w.]*$/.test(namespace) ? `${namespace}.${id}` : id;
}
