<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import catalogue from '../../generated/catalogue.json';
import {
  along,
  code,
  defaultRange,
  drawing,
  type Entry,
  FIGURES,
  isDiscrete,
  lawOf,
  METHODS,
  outcome,
  type Range,
  readNumber,
  type Subject,
  takesProbability,
} from './model';

const entries = catalogue as Entry[];
const families = [...new Set(entries.map(({ family }) => family))];

const name = ref('besselJ');
const method = ref('pdf');
const texts = ref<string[]>([]);
const axis = ref(0);
const ends = ref(['', '']);
/** For each argument, the span of its slider and its step. */
const sliders = ref<{ min: number; max: number; step: number }[]>([]);
const isCopied = ref(false);

const entry = computed(() => entries.find((one) => one.name === name.value)!);
const labels = computed(() => {
  const own = entry.value.parameters.map((parameter) => parameter.name);
  return entry.value.isLaw ? [...own, takesProbability(method.value) ? 'probability' : 'x'] : own;
});

const subject = (): Subject => ({ entry: entry.value, method: method.value, args: texts.value.map(readNumber) });
const range = (): Range => ends.value.map(readNumber) as Range;
const current = (): number => along(subject(), axis.value)(subject().args[axis.value]);

const result = computed(() => outcome(current));
const snippet = computed(() => outcome(() => code(subject())));
const plot = computed(() => outcome(() => drawing(subject(), axis.value, range(), labels.value[axis.value])));
const image = computed(() => `data:image/svg+xml,${encodeURIComponent(plot.value.text)}`);

const values = computed(() => {
  if (outcome(subject).isError || outcome(range).isError) return [];
  const [from, to] = range();
  const xs = [0, 1, 2, 3, 4, 5].map((i) => Number((from + ((to - from) * i) / 5).toPrecision(12)));
  const isWhole = outcome(() => isDiscrete(subject(), axis.value, range())).text === 'true';
  const points = new Set(isWhole ? xs.map(Math.round) : xs);
  return [...points].map((x) => ({
    label: `${labels.value[axis.value]} = ${x}`,
    ...outcome(() => along(subject(), axis.value)(x)),
  }));
});

const figures = computed(() =>
  entry.value.isLaw && !outcome(() => lawOf(subject())).isError
    ? FIGURES.map((label) => ({ label, ...outcome(() => lawOf(subject())[label]()) }))
    : [],
);

function frame(): void {
  if (!outcome(subject).isError) ends.value = defaultRange(subject(), axis.value).map(String);
}

function sliderFor(position: number): { min: number; max: number; step: number } {
  if (outcome(subject).isError) return { min: 0, max: 10, step: 0.01 };
  const value = subject().args[position];
  const span = defaultRange(subject(), position);
  const [min, max] = [Math.min(span[0], value), Math.max(span[1], value > span[1] ? 2 * value : value)];
  const isWhole = outcome(() => isDiscrete(subject(), position, span)).text === 'true';
  return { min, max, step: isWhole ? 1 : Number(((max - min) / 200).toPrecision(1)) };
}

/** Starts from the doc comment's example, or for a new method from the law as it stands. */
function start(parameters: string[]): void {
  texts.value = parameters;
  if (entry.value.isLaw) {
    const median = outcome(() => Number(lawOf(subject()).median().toPrecision(3)));
    texts.value = [...parameters, takesProbability(method.value) || median.isError ? '0.5' : median.text];
  }
  axis.value = texts.value.length - 1;
  sliders.value = texts.value.map((_, i) => sliderFor(i));
  frame();
}

watch(name, () => start(entry.value.parameters.map(({ value }) => String(value))), { immediate: true, flush: 'sync' });
watch(method, () => start(texts.value.slice(0, -1)), { flush: 'sync' });
watch(snippet, () => (isCopied.value = false));

async function copy(): Promise<void> {
  await navigator.clipboard.writeText(snippet.value.text);
  isCopied.value = true;
}
</script>

<template>
  <div class="playground">
    <div class="row">
      <select v-model="name" aria-label="Function or law">
        <optgroup v-for="family in families" :key="family" :label="`@sf/${family}`">
          <option v-for="one in entries.filter((e) => e.family === family)" :key="one.name">{{ one.name }}</option>
        </optgroup>
      </select>
      <select v-if="entry.isLaw" v-model="method" aria-label="Method">
        <option v-for="one in METHODS" :key="one">{{ one }}</option>
      </select>
    </div>
    <p class="summary">{{ entry.summary }}</p>

    <div v-for="(label, i) in labels" :key="name + label" class="row">
      <label :for="`argument-${i}`">{{ label }}</label>
      <input :id="`argument-${i}`" v-model="texts[i]" spellcheck="false" />
      <input v-model="texts[i]" type="range" v-bind="sliders[i]" :aria-label="`Slide ${label}`" />
    </div>

    <output :class="{ error: result.isError }" data-test="result">{{ result.text }}</output>

    <div class="row">
      Draw against
      <select v-model="axis" aria-label="Axis" @change="frame">
        <option v-for="(label, i) in labels" :key="label" :value="i">{{ label }}</option>
      </select>
      from <input v-model="ends[0]" class="end" aria-label="From" /> to
      <input v-model="ends[1]" class="end" aria-label="To" />
    </div>
    <img v-if="!plot.isError" :src="image" :alt="`The curve of ${name}`" />
    <p v-else-if="!result.isError" class="error" data-test="plot-error">{{ plot.text }}</p>

    <div v-if="!snippet.isError" class="code">
      <pre data-test="code">{{ snippet.text }}</pre>
      <button type="button" @click="copy">{{ isCopied ? 'Copied' : 'Copy' }}</button>
    </div>

    <table>
      <tbody>
        <tr v-for="row in [...values, ...figures]" :key="row.label">
          <th>{{ row.label }}</th>
          <td :class="{ error: row.isError }">{{ row.text }}</td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./playground.css"></style>
