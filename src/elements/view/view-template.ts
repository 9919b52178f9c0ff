import { html, type TemplateResult } from 'lit';

export interface ViewState {
  canvas: HTMLCanvasElement;
  loading: boolean;
  showsPoster: boolean;
  /** Why there is no picture, if there cannot be one. */
  unsupportedBecause: string | null;
}

export function viewTemplate({
  canvas,
  loading,
  showsPoster,
  unsupportedBecause,
}: ViewState): TemplateResult {
  // prettier-ignore
  return html`${canvas}<div class="tags"><slot></slot></div><slot name="poster" class="cover" ?hidden=${!showsPoster}></slot><slot name="fallback" class="cover" ?hidden=${!unsupportedBecause}><p>${unsupportedBecause}</p></slot><div part="progress" class=${loading ? 'loading' : ''}></div>`;
}
