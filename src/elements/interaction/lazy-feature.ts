import { queueUpdate } from '../core/tag-tree.js';
import type { Stage } from '../view/stage.js';

/**
 * For a feature whose code loads when a tag first needs it. The function that it returns says that
 * something about a tag has changed; the code looks at the tag later, and finds it as it is then.
 */
export function lazyFeature<Tag>(
  load: () => Promise<{ update(tag: Tag): void }>,
): (tag: Tag, stage: Stage | null) => void {
  let loading: ReturnType<typeof load> | undefined;
  let update: ((tag: Tag) => void) | undefined;
  return (tag, stage) => {
    if (update) return queueUpdate(() => update!(tag));
    const updated = (loading ??= load()).then((code) => (update = code.update)(tag)).catch(reportError);
    stage?.waitForCode(updated);
  };
}
