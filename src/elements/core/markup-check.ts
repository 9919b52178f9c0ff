import { attributeNamed, type AttributeHost } from '../attributes/attribute-values.js';
import type { TagParent } from './tag-tree.js';

const HTML_ATTRIBUTES = /^(id|class|style|slot|title|role|part|(on|data-|aria-|_ng).*)$/;

const checked = new WeakSet<Element>();

/** Finds, cheaply, markup that may be a mistake. The code that decides loads only then. */
export function checkMarkup(tag: AttributeHost & TagParent): void {
  const unknown = tag
    .getAttributeNames()
    .some((name) => !attributeNamed(tag, name) && !HTML_ATTRIBUTES.test(name));
  // A self-closed tag swallows all that follows it, so it is always the last of its siblings.
  const mayHaveSwallowed = tag.tagRole === 'tag' && tag.firstElementChild && !tag.nextSibling;
  if (!(unknown || mayHaveSwallowed || !tag.viewStage) || checked.has(tag)) return;
  checked.add(tag);
  const advice = import('./markup-advice.js').then(({ adviseOn }) => adviseOn(tag));
  tag.viewStage?.waitFor(advice);
}
