import type { SceneView } from '../elements/view/scene-view.js';
import { componentsRendered, viewsBelow } from './views.js';

export interface MountOptions {
  /** CSS pixels. Small views keep software rendering quick. Default 128. */
  width?: number;
  /** Default: the width. */
  height?: number;
}

const containers = new Set<HTMLElement>();

/**
 * Puts markup on the page and waits until it has loaded and been drawn. Returns the first view, which
 * may be in a component's shadow root. Markup that comes to no `<scene-view>` is wrapped in a paused one.
 */
export async function mount(
  markup: string,
  { width = 128, height = width }: MountOptions = {},
): Promise<SceneView> {
  if (!customElements.get('scene-view')) throw new Error('Import "scene-elements" before calling mount().');
  const container = document.createElement('div');
  const wrapped = !/<scene-view[\s>]/i.test(markup);
  container.innerHTML = wrapped ? `<scene-view paused>${markup}</scene-view>` : markup;

  const views = new Set<SceneView>();
  const sizeNewViews = (): void => {
    for (const view of viewsBelow(container)) {
      if (views.has(view)) continue;
      views.add(view);
      view.style.width ||= `${width}px`;
      view.style.height ||= `${height}px`;
      if (!view.hasAttribute('pixel-ratio')) view.setAttribute('pixel-ratio', '1');
    }
  };
  sizeNewViews();
  containers.add(container);
  document.body.append(container);

  // Only once a component has rendered does it show whether it brings a view of its own.
  await componentsRendered(container);
  sizeNewViews();
  const [wrapper] = views;
  if (wrapped && views.size > 1) {
    wrapper.replaceWith(...wrapper.childNodes);
    views.delete(wrapper);
  }
  await Promise.all([...views].map((view) => view.ready));
  return [...views][0];
}

/** Removes all that `mount` added. */
export function unmountAll(): void {
  for (const container of containers) container.remove();
  containers.clear();
}
