<script setup lang="ts">
import { computed, ref } from 'vue';
import { argumentsOf, type Fields, METHODS, type State } from './address';
import { drawing, rangeOf } from './drawing';
import {
  along,
  between,
  code,
  completeReal,
  FIGURES,
  isDiscrete,
  lawOf,
  orElse,
  outcome,
  type Slider,
  sliderFor,
  subjectOf,
  takesProbability,
} from './model';
import NumberField from './NumberField.vue';
import Snippet from './Snippet.vue';

const { state, width } = defineProps<{ state: State; width: number }>();
const { entry, fields } = state;

const names = argumentsOf(entry);
const symbols = entry.symbols?.split(', ') ?? [];
const axis = computed(() => names.indexOf(fields.axis));
const labelOf = (name: string): string => (name === 'x' && takesProbability(fields.method) ? 'probability' : name);

function makeSliders(): Slider[] {
  const subject = orElse(() => subjectOf(state), null);
  return names.map((_, i) => (subject ? sliderFor(subject, i) : { min: 0, max: 10, step: 0.01 }));
}
const sliders = ref(makeSliders());

/** Sets a field, and starts those that depend on it afresh. */
function choose(field: string, { target }: Event, stale: string[]): void {
  const kept: Fields = { ...fields, [field]: (target as HTMLSelectElement).value };
  for (const name of stale) delete kept[name];
  Object.assign(fields, completeReal({ entry, fields: kept }));
  sliders.value = makeSliders();
}

const result = computed(() =>
  outcome(() => {
    const subject = subjectOf(state);
    return along(subject, 0)(subject.args[0]);
  }),
);
const snippet = computed(() => outcome(() => code(subjectOf(state))));
const plot = computed(() => outcome(() => drawing(state, axis.value, labelOf(fields.axis), width)));
const image = computed(() => `data:image/svg+xml,${encodeURIComponent(plot.value.text)}`);

function values() {
  const range = rangeOf(state);
  const xs = [0, 1, 2, 3, 4, 5].map((i) => Number(between(range, i / 5).toPrecision(12)));
  const points = new Set(isDiscrete(subjectOf(state), axis.value, range) ? xs.map(Math.round) : xs);
  const f = along(subjectOf(state), axis.value);
  return [...points].map((x) => ({ label: `${labelOf(fields.axis)} = ${x}`, ...outcome(() => f(x)) }));
}

function figures() {
  const law = lawOf(subjectOf(state));
  return FIGURES.map((label) => ({ label, ...outcome(() => law[label]()) }));
}

const rows = computed(() => [...orElse(values, []), ...(entry.kind === 'law' ? orElse(figures, []) : [])]);
</script>

<template>
  <div v-if="entry.kind === 'law'" class="row">
    <span class="label">Method</span>
    <select :value="fields.method" aria-label="Method" @change="choose('method', $event, ['x', 'axis', 'from', 'to'])">
      <option v-for="one in METHODS" :key="one">{{ one }}</option>
    </select>
  </div>
  <div v-for="(name, i) in names" :key="name" class="row">
    <span class="label"
      >{{ labelOf(name) }} <i v-if="symbols[i] !== name">{{ symbols[i] }}</i></span
    >
    <NumberField v-model="fields[name]" :aria-label="labelOf(name)" />
    <input v-bind="sliders[i]" v-model="fields[name]" type="range" :aria-label="`Slide ${labelOf(name)}`" />
  </div>

  <output :class="{ error: result.isError }" data-test="result">{{ result.text }}</output>

  <div class="row wrapping">
    <div class="row">
      <span class="label">Against</span>
      <select :value="fields.axis" aria-label="Axis" @change="choose('axis', $event, ['from', 'to'])">
        <option v-for="name in names" :key="name" :value="name">{{ labelOf(name) }}</option>
      </select>
    </div>
    <div class="row">
      from <NumberField v-model="fields.from" aria-label="From" /> to
      <NumberField v-model="fields.to" aria-label="To" />
    </div>
  </div>
  <img v-if="!plot.isError" :src="image" :alt="`The curve of ${entry.name}`" />
  <p v-else-if="plot.text !== result.text" class="error" data-test="plot-error">{{ plot.text }}</p>

  <Snippet v-if="!snippet.isError" :code="snippet.text" />

  <table>
    <tbody>
      <tr v-for="row in rows" :key="row.label">
        <th>{{ row.label }}</th>
        <td :class="{ error: row.isError }">{{ row.text }}</td>
      </tr>
    </tbody>
  </table>
</template>
