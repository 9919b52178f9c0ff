const parse = (html: string): HTMLElement => new DOMParser().parseFromString(html, 'text/html').body;

/** What a script has read or run cannot be taken back, and an `<img>` is borrowed only at the start. */
const NEEDS_RESTART = 'script, template, img';
const needsRestart = (node: Node): boolean =>
  node instanceof Element && (node.matches(NEEDS_RESTART) || node.querySelector(NEEDS_RESTART) !== null);

/**
 * Applies edits of the markup to the running document, so that models stay loaded and the clock runs on.
 * It compares each text with the one before, and so leaves alone what scripts have changed.
 */
export class LiveMarkup {
  #source: HTMLElement;
  readonly #liveNodes = new WeakMap<Node, Node>();

  /** Call this when `html` has been parsed into the document, before its module scripts run. */
  constructor(html: string) {
    this.#source = parse(html);
    if (this.#source.isEqualNode(document.body)) this.#pair(this.#source, document.body);
  }

  /** False if only a fresh start can show the new text. */
  update(html: string): boolean {
    const previous = this.#source;
    this.#source = parse(html);
    try {
      return this.#patch(previous, this.#source, previous.querySelector('script') !== null);
    } catch {
      // The parser takes attribute names that `setAttribute` refuses, and a script may have moved a node.
      return false;
    }
  }

  #pair(source: Node, live: Node): void {
    this.#liveNodes.set(source, live);
    source.childNodes.forEach((child, index) => this.#pair(child, live.childNodes[index]));
  }

  #patch(from: Node, to: Node, scripted: boolean): boolean {
    const live = this.#liveNodes.get(from);
    if (!live) return false;
    this.#liveNodes.set(to, live);
    if (!(from instanceof Element && to instanceof Element)) {
      if (from.nodeValue !== to.nodeValue) live.nodeValue = to.nodeValue;
      return true;
    }
    if (from.matches(NEEDS_RESTART)) return from.outerHTML === to.outerHTML;
    for (const { name } of from.attributes)
      if (!to.hasAttribute(name)) (live as Element).removeAttribute(name);
    for (const { name, value } of to.attributes) {
      if (from.getAttribute(name) !== value) (live as Element).setAttribute(name, value);
    }
    return this.#patchChildren([...from.childNodes], [...to.childNodes], live, scripted);
  }

  #patchChildren(from: Node[], to: Node[], live: Node, scripted: boolean): boolean {
    // Matching the end first keeps an insertion from rewriting all that follows it.
    let next: Node | null = null;
    while (from.length > 0 && from.at(-1)!.isEqualNode(to.at(-1) ?? null)) {
      next = this.#liveNodes.get(from.at(-1)!)!;
      if (!this.#patch(from.pop()!, to.pop()!, scripted)) return false;
    }
    while (from.length > 0 && from[0].nodeName === to[0]?.nodeName) {
      if (!this.#patch(from.shift()!, to.shift()!, scripted)) return false;
    }
    if (from.length + to.length === 0) return true;
    if (scripted || [...from, ...to].some(needsRestart)) return false;
    for (const node of from) live.removeChild(this.#liveNodes.get(node)!);
    for (const node of to) this.#pair(node, live.insertBefore(document.importNode(node, true), next));
    return true;
  }
}
