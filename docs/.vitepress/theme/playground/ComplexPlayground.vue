<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { COMPLEX_ENTRIES, complexCode, functionOf, paint, pointAt, showComplex, type View, viewOf } from './colouring';
import { outcome, readNumber } from './model';

/** In pixels: a multiple of the coarsest pass. */
const SIDE = 480;

const families = [...new Set(COMPLEX_ENTRIES.map(({ family }) => family))];

const name = ref('gamma');
const order = ref('1');
const parts = ref(['1', '1']);
const frame = ref(['0', '0', '5']);
const canvas = ref<HTMLCanvasElement>();
const isDone = ref(false);

const entry = computed(() => COMPLEX_ENTRIES.find((one) => one.name === name.value)!);
const orderNumber = (): number => (entry.value.hasOrder ? readNumber(order.value) : 0);
const f = () => functionOf(entry.value, orderNumber());
const z = () => ({ re: readNumber(parts.value[0]), im: readNumber(parts.value[1]) });
const view = (): View => viewOf(...(frame.value.map(readNumber) as [number, number, number]));

const result = computed(() => outcome(() => showComplex(f()(z()))));
const snippet = computed(() => outcome(() => complexCode(entry.value, orderNumber(), z())));
const caption = computed(() =>
  outcome(() => {
    f();
    const [from, to] = [pointAt(view(), 0, 1), pointAt(view(), 1, 0)];
    return `Re z from ${from.re} to ${to.re}, and Im z from ${from.im} to ${to.im}.`;
  }),
);

watchEffect((onCleanup) => {
  const context = canvas.value?.getContext('2d');
  isDone.value = false;
  if (!context || caption.value.isError) return;
  const image = context.createImageData(SIDE, SIDE);
  const work = paint(image.data, SIDE, f(), view());
  const stretch = (): void => {
    isDone.value = work.next().done === true;
    context.putImageData(image, 0, 0);
    if (!isDone.value) timer = setTimeout(stretch);
  };
  let timer = setTimeout(stretch);
  onCleanup(() => clearTimeout(timer));
});

function pick({ offsetX, offsetY }: MouseEvent): void {
  const { re, im } = pointAt(view(), offsetX / canvas.value!.clientWidth, offsetY / canvas.value!.clientHeight);
  const digits = Math.min(Math.max(0, 3 - Math.floor(Math.log10(view().halfWidth))), 100);
  parts.value = [re, im].map((part) => String(Number(part.toFixed(digits))));
}
</script>

<template>
  <div class="complex">
    <div class="row">
      <select v-model="name" aria-label="Complex function">
        <optgroup v-for="family in families" :key="family" :label="`@sf/${family}/complex`">
          <option v-for="one in COMPLEX_ENTRIES.filter((e) => e.family === family)" :key="one.name">
            {{ one.name }}
          </option>
        </optgroup>
      </select>
      <template v-if="entry.hasOrder">
        {{ name === 'lambertW' ? 'on branch' : 'of order' }}
        <input v-model="order" class="end" aria-label="Order or branch" />
      </template>
      at <input v-model="parts[0]" class="end" aria-label="Re z" /> +
      <input v-model="parts[1]" class="end" aria-label="Im z" /> i
    </div>
    <output :class="{ error: result.isError }" data-test="complex-result">{{ result.text }}</output>

    <div class="row">
      Draw about <input v-model="frame[0]" class="end" aria-label="Re centre" /> +
      <input v-model="frame[1]" class="end" aria-label="Im centre" /> i, as far as
      <input v-model="frame[2]" class="end" aria-label="Half width" />
    </div>
    <canvas
      v-show="!caption.isError"
      ref="canvas"
      :width="SIDE"
      :height="SIDE"
      :data-done="isDone"
      role="img"
      :aria-label="`The domain colouring of ${name}`"
      style="max-width: 100%; cursor: crosshair"
      @click="pick"
    />
    <p v-if="caption.isError" class="error" data-test="complex-error">{{ caption.text }}</p>
    <p v-else class="summary">{{ caption.text }}</p>

    <div v-if="!snippet.isError" class="code">
      <pre>{{ snippet.text }}</pre>
    </div>
  </div>
</template>

<style scoped src="./playground.css"></style>
