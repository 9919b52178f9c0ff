import type { SceneView } from '../elements/view/scene-view.js';

/** The elements below `root`, those in open shadow roots too. */
function elementsBelow(root: ParentNode): Element[] {
  return [...root.querySelectorAll('*')].flatMap((element) =>
    element.shadowRoot ? [element, ...elementsBelow(element.shadowRoot)] : element,
  );
}

export function viewsBelow(root: ParentNode): SceneView[] {
  return elementsBelow(root).filter((element): element is SceneView => element.localName === 'scene-view');
}

/** Waits for the Lit components below `root`, and for those that they render in turn. */
export async function componentsRendered(root: ParentNode): Promise<void> {
  type Component = Element & { isUpdatePending?: boolean; updateComplete?: Promise<unknown> };
  const awaited = new Set<Component>();
  for (;;) {
    const pending = elementsBelow(root).filter(
      (each: Component) => each.isUpdatePending && !awaited.has(each),
    );
    if (pending.length === 0) return;
    for (const component of pending) awaited.add(component);
    await Promise.all(pending.map((component: Component) => component.updateComplete));
  }
}

export function canvasOf(view: SceneView): HTMLCanvasElement {
  return view.shadowRoot!.querySelector('canvas')!;
}
