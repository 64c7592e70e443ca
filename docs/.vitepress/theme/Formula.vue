<script setup lang="ts">
import katex from 'katex';

/** It comes from the catalogue, and never from a reader. */
defineProps<{ tex: string }>();
</script>

<template>
  <!-- As inline mathematics, a long formula can break into lines. -->
  <div class="formula" v-html="katex.renderToString(`\\displaystyle ${tex}`)" />
</template>

<style scoped>
.formula {
  padding: 8px 0;
  overflow: auto hidden;
}
</style>
