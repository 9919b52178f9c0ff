<script lang="ts">
  import 'scene-elements';
  import type { Sphere3D } from 'scene-elements';
  import 'scene-elements/svelte';
  import { BOXES, NOT_A_MODEL, placeOf } from '../shelf';

  const boxes = $state([...BOXES]);
  let styled = $state(true);
  let broken = $state(false);
  let said = $state('');
  let time = $state(0);
  let ball: Sphere3D;
</script>

<scene-view paused pixel-ratio={1} onupdate={(event) => (time = event.scene.elapsedTime)}>
  <orthographic-camera size="2"></orthographic-camera>
  <group-3d name="shelf" position="0 -0.5 0">
    {#each boxes as color, index (color)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
      <box-3d
        name={color}
        {color}
        unlit
        position={placeOf(index)}
        scale={0.5}
        onclick={(event) => (said = `clicked ${event.hit?.entity.name}`)}
      ></box-3d>
    {/each}
  </group-3d>
  <sphere-3d
    bind:this={ball}
    name="ball"
    position={styled ? '0 0.5 0' : undefined}
    radius={styled ? 0.25 : undefined}
    color={styled ? 'yellow' : undefined}
    unlit={styled ? true : undefined}
    spin-axis={styled ? 'x' : undefined}
  ></sphere-3d>
  {#if broken}
    <model-3d
      name="broken"
      src={NOT_A_MODEL}
      onerror={(event) => {
        event.preventDefault();
        said = `failed with ${event.error.code}`;
      }}
    ></model-3d>
  {/if}
</scene-view>
<button onclick={() => boxes.reverse()}>Reverse</button>
<button onclick={() => boxes.shift()}>Drop</button>
<button onclick={() => (styled = !styled)}>Style</button>
<button onclick={() => (broken = !broken)}>Break</button>
<button onclick={() => (said = `ref to ${ball.entity.name}`)}>Ref</button>
<output>{said}</output>
<time>{time}</time>
