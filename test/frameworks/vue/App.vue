<script setup lang="ts">
import 'scene-elements';
import type { SceneErrorEvent, Sphere3D } from 'scene-elements';
import 'scene-elements/vue';
import { ref, useTemplateRef } from 'vue';
import { BOXES, NOT_A_MODEL, placeOf } from '../shelf';

const boxes = ref([...BOXES]);
const styled = ref(true);
const broken = ref(false);
const said = ref('');
const time = ref(0);
const ball = useTemplateRef<Sphere3D>('ball');

function failed(event: SceneErrorEvent) {
  event.preventDefault();
  said.value = `failed with ${event.error.code}`;
}
</script>

<template>
  <scene-view paused :pixel-ratio="1" @update="time = $event.scene.elapsedTime">
    <orthographic-camera size="2" />
    <group-3d name="shelf" position="0 -0.5 0">
      <box-3d
        v-for="(color, index) in boxes"
        :key="color"
        :name="color"
        :color="color"
        unlit
        :position="placeOf(index)"
        :scale="0.5"
        @click="said = `clicked ${$event.hit?.entity.name}`"
      />
    </group-3d>
    <sphere-3d
      ref="ball"
      name="ball"
      :position="styled ? '0 0.5 0' : undefined"
      :radius="styled ? 0.25 : undefined"
      :color="styled ? 'yellow' : undefined"
      :unlit="styled ? true : undefined"
      :spin-axis="styled ? 'x' : undefined"
    />
    <model-3d v-if="broken" name="broken" :src="NOT_A_MODEL" @error="failed" />
  </scene-view>
  <button @click="boxes.reverse()">Reverse</button>
  <button @click="boxes.shift()">Drop</button>
  <button @click="styled = !styled">Style</button>
  <button @click="broken = !broken">Break</button>
  <button @click="said = `ref to ${ball?.entity.name}`">Ref</button>
  <output>{{ said }}</output>
  <time>{{ time }}</time>
</template>
