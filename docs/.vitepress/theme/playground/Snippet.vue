<script setup lang="ts">
import CopyButton from './CopyButton.vue';

defineProps<{ code: string }>();
</script>

<template>
  <div class="code">
    <pre>{{ code }}</pre>
    <CopyButton :text="code" label="Copy code" />
  </div>
</template>
