<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { argumentsOf, type State } from './address';
import { argumentOf, complexCode, functionOf, paint, pointAt, showComplex, viewOf } from './colouring';
import { outcome } from './model';
import NumberField from './NumberField.vue';
import Snippet from './Snippet.vue';

/** In pixels: a multiple of the coarsest pass. */
const SIDE = 480;
/** Some twenty seconds of work, after which a picture stays as it is. */
const MOST_STRETCHES = 800;

const { state } = defineProps<{ state: State }>();
const { entry, fields } = state;

const canvas = ref<HTMLCanvasElement>();
const progress = ref<'coarse' | 'fine' | 'done' | 'stopped'>('coarse');

const result = computed(() => outcome(() => showComplex(functionOf(state)(argumentOf(state)))));
const snippet = computed(() => outcome(() => complexCode(state)));
const caption = computed(() =>
  outcome(() => {
    functionOf(state);
    const [from, to] = [pointAt(viewOf(state), 0, 1), pointAt(viewOf(state), 1, 0)];
    return `Re z from ${from.re} to ${to.re}, and Im z from ${from.im} to ${to.im}.`;
  }),
);

watchEffect((onCleanup) => {
  const context = canvas.value?.getContext('2d');
  progress.value = 'coarse';
  if (!context || caption.value.isError) return;
  const image = context.createImageData(SIDE, SIDE);
  const work = paint(image.data, SIDE, functionOf(state), viewOf(state));
  const stretch = (count: number): void => {
    const { done, value: step } = work.next();
    context.putImageData(image, 0, 0);
    progress.value = done ? 'done' : count === MOST_STRETCHES ? 'stopped' : step > 1 ? 'coarse' : 'fine';
    if (!done && count < MOST_STRETCHES) timer = setTimeout(stretch, 0, count + 1);
  };
  let timer = setTimeout(stretch, 0, 1);
  onCleanup(() => clearTimeout(timer));
});

function pick({ offsetX, offsetY }: MouseEvent): void {
  const view = viewOf(state);
  const { re, im } = pointAt(view, offsetX / canvas.value!.clientWidth, offsetY / canvas.value!.clientHeight);
  const digits = Math.min(Math.max(0, 3 - Math.floor(Math.log10(view.halfWidth))), 100);
  [fields.re, fields.im] = [re, im].map((part) => String(Number(part.toFixed(digits))));
}
</script>

<template>
  <div v-for="name in argumentsOf(entry)" :key="name" class="row">
    <span class="label">{{ name }}</span>
    <NumberField v-model="fields[name]" :aria-label="name" />
  </div>
  <div class="row">
    <span class="label">{{ entry.parameters.at(-1) }}</span>
    <NumberField v-model="fields.re" aria-label="Real part" /> +
    <NumberField v-model="fields.im" aria-label="Imaginary part" /> i
  </div>
  <output :class="{ error: result.isError }" data-test="result">{{ result.text }}</output>

  <div class="row">
    <span class="label">Centre</span>
    <NumberField v-model="fields.centreRe" aria-label="Real part of the centre" /> +
    <NumberField v-model="fields.centreIm" aria-label="Imaginary part of the centre" /> i
  </div>
  <div class="row">
    <span class="label">Half width</span>
    <NumberField v-model="fields.halfWidth" aria-label="Half width" />
  </div>
  <canvas
    v-show="!caption.isError"
    ref="canvas"
    :width="SIDE"
    :height="SIDE"
    :data-progress="progress"
    role="img"
    :aria-label="`The domain colouring of ${entry.name}`"
    @click="pick"
  />
  <p v-if="caption.isError" class="error" data-test="plot-error">{{ caption.text }}</p>
  <p v-else class="summary">{{ caption.text }}</p>
  <p v-if="progress === 'stopped'" class="error">The function is too slow here to finish the picture.</p>

  <Snippet v-if="!snippet.isError" :code="snippet.text" />
</template>
