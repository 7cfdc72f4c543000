import type { Component } from 'svelte';

/** A component of `@lucide/svelte/icons/NAME`. */
export type Icon = Component<{ size?: number; strokeWidth?: number }>;
