/** The flat tree: the DOM as it is rendered, through shadow roots and slots. */

/** Elements in the order in which they are rendered below `element`. */
export function flatChildren(element: Element): Iterable<Element> {
  if (element.shadowRoot) return element.shadowRoot.children;
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0)
    return element.assignedElements();
  return element.children;
}

/**
 * Null if the element is not rendered there: its host has no slot for it, or it is the fallback of
 * a slot that is filled.
 */
export function flatParent(element: Element): Element | null {
  const parent = element.parentNode;
  if (!(parent instanceof Element)) return parent instanceof ShadowRoot ? parent.host : null;
  if (parent.shadowRoot) return element.assignedSlot;
  return parent instanceof HTMLSlotElement && parent.assignedNodes().length > 0 ? null : parent;
}
