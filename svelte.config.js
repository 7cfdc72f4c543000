import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';

// Runes are detected per file: rete-svelte-plugin breaks under a global `runes: true`.
export default { preprocess: vitePreprocess() };
