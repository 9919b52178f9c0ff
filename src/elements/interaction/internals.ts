type Keeper = Element & { internals?: unknown; _internals?: unknown };

/**
 * A tag's internals, attached on first use because most tags never need them. Undefined if a
 * user's tag has taken them and keeps them to itself. Accessibility checkers look for these names.
 */
export function internalsOf(tag: Keeper): ElementInternals | undefined {
  const kept = tag._internals ?? tag.internals;
  if (kept instanceof ElementInternals) return kept;
  try {
    return (tag._internals = (tag as HTMLElement).attachInternals());
  } catch {
    return undefined;
  }
}
