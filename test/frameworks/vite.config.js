import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';

const pages = ['react/index', 'react/hydrated', 'vue/index', 'svelte/index', 'lit/index'];

export default {
  plugins: [
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } }),
    svelte({ configFile: false }),
  ],
  build: { minify: false, rolldownOptions: { input: pages.map((page) => `${page}.html`) } },
};
