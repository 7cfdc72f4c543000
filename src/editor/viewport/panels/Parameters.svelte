<!-- All that a designer needs to change the look without touching a wire. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { definitionOf } from '../../../definition/lookup.ts';
  import { isEqual } from '../../../graph/editing/diff.ts';
  import { isParameterLink, own } from '../../../graph/document.ts';
  import type { Parameter } from '../../../graph/document.ts';
  import { nodesOf } from '../../../graph/links.ts';
  import { library } from '../../../library/library.ts';
  import { setParameter } from '../../actions/inputs.ts';
  import ValueControl from '../../controls/ValueControl.svelte';
  import { isGlsl } from '../../custom-code/dock.svelte.ts';
  import Row from '../../inspector/Row.svelte';
  import Section from '../../inspector/Section.svelte';
  import type { Control } from '../../model/values.ts';
  import { editor } from '../../state/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { takesPicture } from '../dropping.ts';
  import { shown } from '../shown.svelte.ts';
  import InputPicture from './InputPicture.svelte';

  /** The parameters as they were when the document was opened. */
  const { original }: { original?: Record<string, Parameter> } = $props();
  /** Code that nodes share is a parameter too, but it is edited at those nodes. */
  const parameters = $derived(
    Object.entries(editor.doc.parameters ?? {}).filter((entry) => !isGlsl(controlOf(...entry))),
  );

  /** A setting is edited with the control of an input that uses it. */
  function controlOf(name: string, { type }: Parameter): Control {
    if (type !== 'setting') return { kind: type };
    for (const node of nodesOf(editor.doc)) {
      const [input = ''] =
        Object.entries(node.inputs ?? {}).find(
          ([, link]) => isParameterLink(link) && link.parameter === name,
        ) ?? [];
      const port = input ? own(definitionOf(node, editor.doc, library)?.inputs, input) : undefined;
      if (port?.read === 'setting') return port.control;
    }
    return { kind: 'text' };
  }
</script>

{#if takesPicture()}<Section><InputPicture /></Section>{/if}
<Section>
  {#each parameters as [name, parameter] (name)}
    {@const { label = name, value, min, max, step } = parameter}
    {@const control = controlOf(name, parameter)}
    {@const first = control.kind === 'asset' ? value : (own(original, name)?.value ?? value)}
    {@const reset = () => setParameter(name, first)}
    <Row {label} wide={['gradient', 'curve', 'matrix'].includes(control.kind)}>
      <ValueControl
        {control}
        {value}
        {label}
        range={{ min, max, step }}
        onchange={(next) => setParameter(name, next)}
        onreset={reset}
      />
      {#snippet actions()}
        <span style:visibility={isEqual(first, value) ? 'hidden' : undefined}>
          <Button small icon={RotateCcw} label="Reset {label}" onclick={reset} />
        </span>
      {/snippet}
    </Row>
  {:else}
    <p class="help">
      Nothing is exposed yet. Select a node and press the pin beside an input: it then appears here,
      and in every export.
    </p>
  {/each}
</Section>
{#if editor.doc.description || shown.rig}
  <Section>
    <p class="about">
      {editor.doc.description}
      {#if shown.rig}Drag the picture to orbit, and scroll to zoom.{/if}
    </p>
  </Section>
{/if}

<style>
  .about {
    color: var(--text-faint);
    overflow-wrap: anywhere;
  }
  span {
    display: flex;
  }
</style>
