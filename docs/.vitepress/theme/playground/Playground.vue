<script setup lang="ts">
import { useRouter, withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, reactive, ref, shallowRef, watch } from 'vue';
import type { Entry } from '../../../../tools/site/src/entry';
import catalogue from '../../generated/catalogue.json';
import Formula from '../Formula.vue';
import { readAddress, type State, writeAddress } from './address';
import { completeComplex } from './colouring';
import ComplexPanel from './ComplexPanel.vue';
import CopyButton from './CopyButton.vue';
import Finder from './Finder.vue';
import { completeReal } from './model';
import RealPanel from './RealPanel.vue';

/** Browsers limit how often a page may change its address, and a slider changes it at every step. */
const QUIET_MILLISECONDS = 200;

const entries = (catalogue as Entry[]).filter(({ start }) => start);
const modules = [...new Set(entries.map(({ from }) => from))];
const page = location.pathname;

const state = shallowRef<State>();
const notices = ref<string[]>([]);
/** Counts the states, so that each gets a new panel. */
const serial = ref(0);
const root = ref<HTMLElement>();
const width = ref(0);

const query = computed(() => writeAddress(state.value!));
const link = computed(() => location.origin + page + query.value);

function open(given: State): void {
  const complete = given.entry.kind === 'complex' ? completeComplex : completeReal;
  state.value = { entry: given.entry, fields: reactive(complete(given)) };
  serial.value++;
}

/** The state as the address gave it. The address stays as it was written until the reader changes something. */
let opened = '';
let timer: ReturnType<typeof setTimeout> | undefined;

/** The address that is due to be replaced. If the reader has gone to another since, that one stays. */
let shown = '';

function saveAddress(): void {
  if (location.pathname + location.search === shown)
    history.replaceState(history.state, '', query.value + location.hash);
  shown = '';
}

function openAddress(): void {
  shown = '';
  if (location.pathname !== page) return;
  const address = readAddress(location.search, entries);
  open(address);
  notices.value = address.notices;
  opened = query.value;
}
openAddress();

watch(query, () => {
  if (query.value === opened) return;
  opened = '';
  notices.value = [];
  clearTimeout(timer);
  shown = location.pathname + location.search;
  timer = setTimeout(saveAddress, QUIET_MILLISECONDS);
});

// A link from this page to itself, or a step back to it, changes the address and keeps the component.
const router = useRouter();
router.onBeforeRouteChange = saveAddress;
router.onAfterRouteChange = openAddress;

const sizes = new ResizeObserver(([{ contentRect }]) => (width.value = Math.round(contentRect.width)));
onMounted(() => sizes.observe(root.value!));
onUnmounted(() => {
  clearTimeout(timer);
  sizes.disconnect();
  router.onBeforeRouteChange = router.onAfterRouteChange = undefined;
});

const pick = (entry: Entry): void => open({ entry, fields: {} });
</script>

<template>
  <div v-if="state" ref="root" class="playground">
    <p v-if="notices.length > 0" class="error" role="alert" data-test="notice">
      Part of the address was left out: {{ notices.join('; ') }}.
    </p>
    <Finder :entries @pick="pick" />
    <div class="row">
      <select
        :value="state.entry.key"
        aria-label="Function or law"
        @change="pick(entries[($event.target as HTMLSelectElement).selectedIndex])"
      >
        <optgroup v-for="from in modules" :key="from" :label="from">
          <option v-for="{ key } in entries.filter((one) => one.from === from)" :key>{{ key }}</option>
        </optgroup>
      </select>
      <CopyButton :text="link" label="Copy link" />
    </div>
    <p class="summary">
      {{ state.entry.summary }} <a :href="withBase(`/functions.html#${state.entry.key}`)">Domain and bound</a>
    </p>
    <Formula v-if="state.entry.formula" :tex="state.entry.formula" />

    <ComplexPanel v-if="state.entry.kind === 'complex'" :key="`complex ${serial}`" :state />
    <RealPanel v-else-if="width > 0" :key="`real ${serial}`" :state :width />
  </div>
</template>

<style src="./playground.css"></style>
