import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    // Only the page that has it loads the packages.
    app.component(
      'Playground',
      defineAsyncComponent(() => import('./playground/Playground.vue')),
    );
    app.component(
      'ComplexPlayground',
      defineAsyncComponent(() => import('./playground/ComplexPlayground.vue')),
    );
  },
} satisfies Theme;
