<script setup lang="ts">
import 'scene-elements/vue';
</script>

<template>
  <!-- @vue-expect-error A box has no radius. -->
  <box-3d :radius="1" />
  <!-- @vue-expect-error A position is no flag. -->
  <box-3d :position="true" />
  <!-- @vue-expect-error There is no such keyword. -->
  <scene-view tone-mapping="filmic" />
  <!-- @vue-expect-error An update carries the scene. -->
  <scene-view @update="$event.time" />
</template>
