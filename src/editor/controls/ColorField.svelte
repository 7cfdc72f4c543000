<script lang="ts">
  import 'vanilla-colorful/hex-alpha-color-picker.js';
  import { hexToLinear, linearToHex } from '../../plan/color.ts';
  import { notices } from '../ui/notices.svelte.ts';
  import PopoverField from './PopoverField.svelte';
  import Swatch from './Swatch.svelte';
  import TextField from './TextField.svelte';

  interface Props {
    /** `#rrggbb` or `#rrggbbaa`. */
    value: string;
    label: string;
    caption?: string;
    tabindex?: number;
    onchange: (value: string) => void;
  }

  const { value, label, caption, tabindex, onchange }: Props = $props();
  /** On a touch screen, a focused field would bring up a keyboard over the picker. */
  const takesFocus = (): boolean => !matchMedia('(pointer: coarse)').matches;

  function set(text: string): void {
    const linear = hexToLinear(text.trim().replace(/^#?/, '#'));
    if (linear) onchange(linearToHex(linear));
    else notices.info(`"${text}" is not a colour such as #427b8a.`);
  }
</script>

<PopoverField {label} {caption} {tabindex} width={232}>
  {#snippet summary()}
    {#if !caption}<span class="hex truncate">{value}</span>{/if}
    <Swatch paint="linear-gradient({value}, {value})" />
  {/snippet}
  <hex-alpha-color-picker
    color={value}
    oncolor-changed={(event: CustomEvent<{ value: string }>) => set(event.detail.value)}
  ></hex-alpha-color-picker>
  <TextField {value} focused={takesFocus()} label="Hex code" onchange={set} />
</PopoverField>

<style>
  .hex {
    flex: 1;
  }
  hex-alpha-color-picker {
    gap: 10px;
    width: 100%;
    height: 190px;
  }
  hex-alpha-color-picker::part(saturation) {
    border: 0;
    border-radius: var(--radius);
  }
  hex-alpha-color-picker::part(hue),
  hex-alpha-color-picker::part(alpha) {
    flex-basis: 12px;
    border-radius: 6px;
  }
  hex-alpha-color-picker::part(saturation-pointer),
  hex-alpha-color-picker::part(hue-pointer),
  hex-alpha-color-picker::part(alpha-pointer) {
    width: 16px;
    height: 16px;
  }
</style>
