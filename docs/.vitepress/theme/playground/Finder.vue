<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Entry } from '../../../../tools/site/src/entry';
import { search } from '../search';
import SearchBox from '../SearchBox.vue';

const MOST_SHOWN = 8;

const { entries } = defineProps<{ entries: Entry[] }>();
const emit = defineEmits<{ pick: [entry: Entry] }>();

const text = ref('');
const isSearching = computed(() => text.value.trim() !== '');
const found = computed(() => (isSearching.value ? search(entries, text.value) : []));

function pick(entry: Entry | undefined): void {
  if (!entry) return;
  text.value = '';
  emit('pick', entry);
}

/** The arrow keys move between the box and the matches. */
function move({ currentTarget, target }: KeyboardEvent, step: number): void {
  const stops = [...(currentTarget as HTMLElement).querySelectorAll<HTMLElement>('input, button')];
  stops[stops.indexOf(target as HTMLElement) + step]?.focus();
}
</script>

<template>
  <div role="search" @keydown.down.prevent="move($event, 1)" @keydown.up.prevent="move($event, -1)">
    <SearchBox v-model="text" @keydown.enter="pick(found[0])" />
    <button v-for="entry in found.slice(0, MOST_SHOWN)" :key="entry.key" class="match" @click="pick(entry)">
      <b>{{ entry.key }}</b> {{ entry.summary }}
    </button>
    <p v-if="isSearching && found.length === 0" class="summary" role="status">Nothing that can be drawn matches.</p>
    <p v-if="found.length > MOST_SHOWN" class="summary" role="status">{{ found.length - MOST_SHOWN }} more match.</p>
  </div>
</template>
