<script setup lang="ts">
import { ref, watch } from 'vue';

const { text, label } = defineProps<{ text: string; label: string }>();

const report = ref('');
watch(
  () => text,
  () => (report.value = ''),
);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    report.value = 'Copied';
  } catch {
    report.value = 'The browser does not allow copying';
  }
}
</script>

<template>
  <button type="button" @click="copy">{{ report || label }}</button>
</template>
