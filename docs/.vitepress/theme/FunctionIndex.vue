<script setup lang="ts">
import { withBase } from 'vitepress';
import { computed, ref } from 'vue';
import { type Entry, LIBRARIES } from '../../../tools/site/src/entry';
import catalogue from '../generated/catalogue.json';
import Formula from './Formula.vue';
import { search } from './search';
import SearchBox from './SearchBox.vue';

const entries = catalogue as Entry[];
const modules = [...new Set(entries.map(({ from }) => from))].map((from) => ({
  title: from,
  id: from.slice(1).replaceAll('/', '-'),
  entries: entries.filter((entry) => entry.from === from),
}));

const text = ref('');
const sections = computed(() => {
  if (text.value.trim() === '') return modules;
  const found = search(entries, text.value);
  return [{ title: `${found.length} of ${entries.length} match`, id: 'matches', entries: found }];
});

const call = ({ name, parameters }: Entry): string =>
  `${/^[A-Z]/.test(name) ? 'new ' : ''}${name}(${parameters.join(', ')})`;

/** The unit follows the first number, as in "1 ulp of each part". */
const withUnit = (bound: string): string => bound.replace(/^[\d.]+/, '$& ulp');
</script>

<template>
  <SearchBox v-model="text" />
  <section v-for="section in sections" :key="section.id">
    <h2 :id="section.id">{{ section.title }}</h2>
    <article v-for="entry in section.entries" :key="entry.key">
      <header>
        <h3 :id="entry.key">
          <a :href="`#${entry.key}`">{{ call(entry) }}</a>
        </h3>
        <a :href="withBase(`/families/${entry.family}.html`)">{{ entry.from }}</a>
        <a v-if="entry.start" :href="withBase(`/playground.html?f=${entry.key}`)">Plot</a>
      </header>
      <p>{{ entry.summary }}</p>
      <Formula v-if="entry.formula" :tex="entry.formula" />
      <dl>
        <template v-if="entry.symbols">
          <dt>Symbols</dt>
          <dd>{{ entry.symbols }} for {{ entry.parameters.join(', ') }}</dd>
        </template>
        <template v-if="entry.bound">
          <dt>Domain</dt>
          <dd>{{ entry.domain }}</dd>
          <dt>Bound</dt>
          <dd>{{ withUnit(entry.bound) }}</dd>
        </template>
        <template v-for="library in LIBRARIES.filter((one) => entry.names[one])" :key="library">
          <dt>{{ library }}</dt>
          <dd class="name">{{ entry.names[library] }}</dd>
        </template>
        <template v-if="entry.note">
          <dt>Note</dt>
          <dd>{{ entry.note }}</dd>
        </template>
      </dl>
    </article>
  </section>
</template>

<style scoped>
article {
  padding: 16px 0;
}
article + article {
  border-top: 1px solid var(--vp-c-divider);
}
header {
  display: flex;
  flex-wrap: wrap;
  gap: 0 14px;
  align-items: baseline;
  font-size: 14px;
}
article h3 {
  margin: 0 auto 0 0;
  font-family: var(--vp-font-family-mono);
  font-size: 16px;
  overflow-wrap: anywhere;
}
article h3 a {
  color: inherit;
  font-weight: inherit;
  text-decoration: none;
}
article p {
  margin: 4px 0;
  line-height: 24px;
}
dl {
  display: grid;
  grid-template-columns: 64px minmax(0, 1fr);
  gap: 0 8px;
  margin: 4px 0 0;
  font-size: 14px;
}
dt {
  color: var(--vp-c-text-2);
}
dd {
  margin: 0;
  overflow-wrap: anywhere;
}
.name {
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
}
</style>
