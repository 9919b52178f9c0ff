import type { SceneView } from '../elements/view/scene-view.js';

export interface MountOptions {
  /** CSS pixels. Small views keep software rendering quick. Default 128. */
  width?: number;
  /** Default: the width. */
  height?: number;
}

const containers = new Set<HTMLElement>();

/**
 * Puts markup on the page and waits until it has loaded and been drawn. Markup without a
 * `<scene-view>` is wrapped in a paused one. Returns the first view.
 */
export async function mount(
  markup: string,
  { width = 128, height = width }: MountOptions = {},
): Promise<SceneView> {
  if (!customElements.get('scene-view')) throw new Error('Import "scene-elements" before calling mount().');
  const container = document.createElement('div');
  container.innerHTML = /<scene-view[\s>]/i.test(markup)
    ? markup
    : `<scene-view paused>${markup}</scene-view>`;
  const views = [...container.querySelectorAll<SceneView>('scene-view')];
  for (const view of views) {
    view.style.width ||= `${width}px`;
    view.style.height ||= `${height}px`;
    if (!view.hasAttribute('pixel-ratio')) view.setAttribute('pixel-ratio', '1');
  }
  containers.add(container);
  document.body.append(container);
  await Promise.all(views.map((view) => view.ready));
  return views[0];
}

/** Removes all that `mount` added. */
export function unmountAll(): void {
  for (const container of containers) container.remove();
  containers.clear();
}
