<!-- The right control for any value that an input, a parameter or a port's default can hold. -->
<script lang="ts">
  import { COMPONENTS } from '../../definition/conversion.ts';
  import { own } from '../../graph/document.ts';
  import type { Asset, Literal, Range } from '../../graph/document.ts';
  import { freshKey, slug } from '../../graph/editing/edits.ts';
  import type { PortRef } from '../../graph/links.ts';
  import { inputState } from '../actions/inputs.ts';
  import type { NewValue } from '../actions/inputs.ts';
  import CodeButton from '../custom-code/CodeButton.svelte';
  import { isGlsl } from '../custom-code/dock.svelte.ts';
  import { usableSubgraphs } from '../model/catalog.ts';
  import { asComponents, asHex, asList, asNumber, inWords } from '../model/values.ts';
  import type { Control } from '../model/values.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import { notices } from '../ui/notices.svelte.ts';
  import AssetField from './AssetField.svelte';
  import ColorField from './ColorField.svelte';
  import CurveEditor from './CurveEditor.svelte';
  import CurvePlot from './CurvePlot.svelte';
  import GradientEditor from './GradientEditor.svelte';
  import MatrixEditor from './MatrixEditor.svelte';
  import NumberField from './NumberField.svelte';
  import { clamp, parseNumber } from './numbers.ts';
  import PopoverField from './PopoverField.svelte';
  import Select from './Select.svelte';
  import { asCurve, asGradient, gradientPaint } from './stops.ts';
  import Swatch from './Swatch.svelte';
  import TextField from './TextField.svelte';
  import Toggle from './Toggle.svelte';

  interface Props {
    control: Control;
    value: Literal;
    label: string;
    range?: Range;
    /** The input that holds the value, if a node's does. */
    owner?: PortRef;
    /** One row high with the label inside, as on a node. Larger editors open in a popover. */
    compact?: boolean;
    tabindex?: number;
    onchange: (value: NewValue) => void;
    onreset?: () => void;
  }

  const { control, value, label, range, owner, compact, tabindex, onchange, onreset }: Props =
    $props();
  const shared = $derived({ label, tabindex, caption: compact ? label : undefined });

  /** Another setting of the same node, which a preview follows. */
  function settingOf(name: string): Literal | undefined {
    const item = owner && board.diagram.nodes.get(owner.node);
    return item && inputState(item, name).value;
  }

  function setList(text: string, limits: { min: number; max: number; maxLength: number }): void {
    const numbers = text
      .split(/[\s,;[\]]+/)
      .filter(Boolean)
      .map(parseNumber);
    if (numbers.includes(undefined) || numbers.length > limits.maxLength) {
      return notices.info(`${label} takes up to ${limits.maxLength} numbers, as in 0, 1, 2.`);
    }
    onchange(numbers.map((number) => clamp(number!, limits.min, limits.max)));
  }

  function setAsset(asset: Asset): void {
    onchange((doc) => {
      const id = freshKey(doc.assets, slug(asset.name, 'asset'));
      (doc.assets ??= {})[id] = asset;
      return id;
    });
  }
</script>

{#snippet beside()}
  {#if compact}<span class="beside truncate">{label}</span>{/if}
{/snippet}

{#if control.kind === 'float'}
  <NumberField {...shared} {...range} value={asNumber(value)} {onchange} {onreset} />
{:else if control.kind === 'integer' || control.kind === 'number'}
  {@const { min, max } = control}
  {@const step = control.kind === 'integer' ? 1 : undefined}
  <NumberField strict {...shared} {min} {max} {step} value={asNumber(value)} {onchange} {onreset} />
{:else if control.kind === 'vec2' || control.kind === 'vec3' || control.kind === 'vec4'}
  {@const components = asComponents(value, COMPONENTS[control.kind])}
  <div class={['row', { compact }]} role="group" aria-label={label}>
    {@render beside()}
    {#each components as component, axis (axis)}
      <NumberField
        narrow
        {...range}
        {tabindex}
        {onreset}
        label="{label} {'xyzw'[axis]}"
        value={component}
        onchange={(next) => onchange(components.with(axis, next))}
      />
    {/each}
  </div>
{:else if control.kind === 'color'}
  <ColorField {...shared} value={asHex(value)} {onchange} />
{:else if control.kind === 'choice'}
  {@const options = control.options.map((option) => ({ value: option, title: inWords(option) }))}
  <Select {...shared} value={String(value)} {options} {onchange} />
{:else if control.kind === 'subgraph'}
  {@const options = usableSubgraphs(editor.scope).map(([id, { name }]) => ({
    value: id,
    title: name,
  }))}
  <Select
    {...shared}
    value={String(value)}
    options={[{ value: '', title: 'None' }, ...options]}
    {onchange}
  />
{:else if control.kind === 'toggle'}
  <Toggle {...shared} value={String(value) === 'true'} {onchange} />
{:else if owner && isGlsl(control)}
  <CodeButton {owner} {label} {tabindex} value={String(value)} />
{:else if control.kind === 'text' && control.multiline && compact}
  <PopoverField {label} {tabindex}>
    {#snippet summary()}<span class="truncate">{value || label}</span>{/snippet}
    <TextField multiline focused {label} value={String(value)} {onchange} />
  </PopoverField>
{:else if control.kind === 'text'}
  <TextField
    {label}
    {tabindex}
    placeholder={label}
    multiline={control.multiline}
    value={String(value)}
    {onchange}
  />
{:else if control.kind === 'numbers'}
  <div class="row">
    {@render beside()}
    <TextField
      {label}
      {tabindex}
      value={asList(value).join(', ')}
      onchange={(text) => setList(text, control)}
    />
  </div>
{:else if control.kind === 'asset'}
  <AssetField
    {label}
    {tabindex}
    accepts={control.accepts}
    asset={own(editor.doc.assets, String(value))}
    onchange={setAsset}
  />
{:else if control.kind === 'gradient'}
  {@const stops = asGradient(value)}
  {@const paint = gradientPaint(stops, settingOf('interpolation'), settingOf('space'))}
  {#if compact}
    <PopoverField {label} {tabindex}>
      {#snippet summary()}<Swatch wide {paint} />{/snippet}
      <GradientEditor {stops} {paint} {onchange} />
    </PopoverField>
  {:else}
    <GradientEditor {stops} {paint} {onchange} />
  {/if}
{:else if control.kind === 'curve'}
  {@const points = asCurve(value)}
  {@const smooth = String(settingOf('smooth')) !== 'false'}
  {#if compact}
    <PopoverField {...shared}>
      {#snippet summary()}<CurvePlot {points} {smooth} />{/snippet}
      <CurveEditor {points} {smooth} {onchange} />
    </PopoverField>
  {:else}
    <CurveEditor {points} {smooth} {onchange} />
  {/if}
{:else}
  {@const rows = asList(value).map((row) => asList(row).map(asNumber))}
  {#if compact}
    <PopoverField {...shared}>
      {#snippet summary()}<span class="size">{rows[0]?.length ?? 0} × {rows.length}</span>{/snippet}
      <MatrixEditor {rows} {onchange} />
    </PopoverField>
  {:else}
    <MatrixEditor {rows} {onchange} />
  {/if}
{/if}

<style>
  .row {
    display: flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
  }
  .row > :global(.field) {
    flex: 1 1 0;
  }
  .compact {
    gap: 2px;
  }
  .compact > :global(.field) {
    flex: 0 1 auto;
    width: auto;
    min-width: 27px;
    padding: 0 3px;
  }
  .beside {
    flex: 1 1 0;
    padding-left: var(--caption-indent, 0);
    color: var(--text-muted);
  }
  .size {
    padding-right: 4px;
    white-space: nowrap;
  }
  .compact > :global(input.field) {
    width: 64px;
  }
</style>
