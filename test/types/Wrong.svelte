<script lang="ts">
  import 'scene-elements/svelte';
</script>

<box-3d radius={1}></box-3d> <!-- wrong: a box has no radius -->
<box-3d position={true}></box-3d> <!-- wrong: a position is no flag -->
<scene-view tone-mapping="filmic"></scene-view> <!-- wrong: there is no such keyword -->
<scene-view onupdate={(event) => event.time}></scene-view> <!-- wrong: an update carries the scene -->
