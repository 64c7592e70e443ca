<script setup lang="ts">
const text = defineModel<string>();
</script>

<template>
  <!-- A phone's keyboard composes each word, and v-model would wait for its end. -->
  <input
    :value="text"
    class="find"
    type="search"
    aria-label="Find a function"
    placeholder="Find: erfc, gammainc, T.DIST…"
    autocapitalize="off"
    spellcheck="false"
    @input="text = ($event.target as HTMLInputElement).value"
  />
</template>

<style scoped>
.find {
  width: 100%;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  padding: 8px 12px;
  font-size: 16px;
}
</style>
