import type { SceneTag } from '../core/scene-tag.js';
import { forEachTagBelow } from '../view/tag-tree.js';
import type { ViewContext } from '../view/view-context.js';
import { UNEXPORTED_NAMES } from './unexported-names.js';

export function noteUnexportedTags({ view }: ViewContext, omissions: Set<string>): void {
  const holders: Element[] = [view];
  for (const holder of holders) {
    forEachTagBelow(holder, (tag) => {
      if ((tag as SceneTag).placedEntity?.shown === false) return;
      if (UNEXPORTED_NAMES.includes(tag.localName)) omissions.add(`<${tag.localName}>`);
      holders.push(tag);
    });
  }
}
