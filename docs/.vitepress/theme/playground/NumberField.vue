<script setup lang="ts">
import { LONGEST_TEXT } from './address';

const text = defineModel<string>();
</script>

<template>
  <input v-model="text" class="number" :maxlength="LONGEST_TEXT" autocapitalize="off" spellcheck="false" />
</template>
