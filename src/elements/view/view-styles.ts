import { css } from 'lit';

export const viewStyles = css`
  :host {
    display: block;
    position: relative;
    aspect-ratio: 16 / 9;
    contain: layout paint;
  }
  :host([hidden]:not([hidden='false'])) {
    display: none;
  }
  canvas,
  .cover {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  canvas {
    /* While shaders compile, the last picture is cropped to a new shape, not stretched. */
    object-fit: cover;
  }
  .cover {
    display: grid;
    grid-template: 100% / 100%;
    /* Without a GPU the scene still takes the pointer, through the default text. */
    pointer-events: none;
  }
  .cover::slotted(*) {
    pointer-events: auto;
  }
  .cover[hidden],
  .tags {
    display: none;
  }
  ::slotted(img[slot]) {
    width: 100%;
    height: 100%;
    object-fit: contain;
  }
  p {
    margin: auto;
    padding: 1em;
    text-align: center;
  }
  [part='progress'] {
    position: absolute;
    inset: 0 0 auto;
    height: 3px;
    background: currentColor;
    opacity: 0;
    visibility: hidden;
    transform: scaleX(var(--progress, 0.05));
    transform-origin: left;
    pointer-events: none;
  }
  [part='progress'].loading {
    opacity: 0.6;
    visibility: visible;
    /* The delay keeps quick loads from flashing a bar. */
    transition:
      opacity 0.2s 0.3s,
      visibility 0s 0.3s,
      transform 0.2s;
  }
`;
