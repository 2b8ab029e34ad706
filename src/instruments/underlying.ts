/** An underlying's one name. Two are the same underlying only if they are equal. */
export type UnderlyingId = string & { readonly brand: "UnderlyingId" };

/** For a ticker or an option's root, as a file or a user writes it. */
export function underlyingId(name: string): UnderlyingId {
  return name.trim().toUpperCase() as UnderlyingId;
}
