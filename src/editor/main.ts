import { mount } from 'svelte';
import './styles/base.css';
import App from './App.svelte';
import { kept } from './files/kept.svelte.ts';
import { session } from './files/session.svelte.ts';

await Promise.all([session.start(), kept.refresh()]);
mount(App, { target: document.body });
