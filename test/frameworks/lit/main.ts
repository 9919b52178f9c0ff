import { css, html, LitElement, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import 'scene-elements';
import type { SceneErrorEvent, SceneUpdateEvent, Sphere3D } from 'scene-elements';
import { BOXES, NOT_A_MODEL, onUnmountButton, placeOf, root } from '../shelf';

class ShelfApp extends LitElement {
  static override styles = css`
    scene-view {
      width: 192px;
      height: 128px;
    }
  `;

  #state = { boxes: BOXES, styled: true, broken: false, said: '', time: 0 };
  #ball = createRef<Sphere3D>();

  #set(changes: object) {
    Object.assign(this.#state, changes);
    this.requestUpdate();
  }

  #failed(event: SceneErrorEvent) {
    event.preventDefault();
    this.#set({ said: `failed with ${event.error.code}` });
  }

  override render() {
    const { boxes, styled, broken, said, time } = this.#state;
    return html`
      <scene-view
        paused
        pixel-ratio=${1}
        @update=${(event: SceneUpdateEvent) => this.#set({ time: event.scene.elapsedTime })}
      >
        <orthographic-camera size="2"></orthographic-camera>
        <group-3d name="shelf" position="0 -0.5 0">
          ${repeat(
            boxes,
            (color) => color,
            (color, index) => html`
              <box-3d
                name=${color}
                color=${color}
                unlit
                .position=${placeOf(index)}
                .scale=${0.5}
                @click=${(event: MouseEvent) => this.#set({ said: `clicked ${event.hit?.entity.name}` })}
              ></box-3d>
            `,
          )}
        </group-3d>
        <sphere-3d
          ${ref(this.#ball)}
          name="ball"
          position=${ifDefined(styled ? '0 0.5 0' : undefined)}
          .radius=${styled ? 0.25 : undefined}
          color=${styled ? 'yellow' : undefined}
          ?unlit=${styled}
          .spinAxis=${styled ? 'x' : undefined}
        ></sphere-3d>
        ${broken ? html`<model-3d name="broken" src=${NOT_A_MODEL} @error=${this.#failed}></model-3d>` : nothing}
      </scene-view>
      <button @click=${() => this.#set({ boxes: [...boxes].reverse() })}>Reverse</button>
      <button @click=${() => this.#set({ boxes: boxes.slice(1) })}>Drop</button>
      <button @click=${() => this.#set({ styled: !styled })}>Style</button>
      <button @click=${() => this.#set({ broken: !broken })}>Break</button>
      <button @click=${() => this.#set({ said: `ref to ${this.#ball.value?.entity.name}` })}>Ref</button>
      <output>${said}</output>
      <time>${time}</time>
    `;
  }
}

customElements.define('shelf-app', ShelfApp);
const app = root().appendChild(new ShelfApp());
onUnmountButton(() => app.remove());
