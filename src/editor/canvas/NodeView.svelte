<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers-2';
  import { hasOutputRows, NODE } from '../../graph/layout/boxes.ts';
  import { enter } from '../actions/navigation.ts';
  import { categoryColor } from '../model/categories.ts';
  import { NEW_PORT } from '../model/node-shape.ts';
  import { portType } from '../model/diagram.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import { isSetting, isWired, labelOf } from '../model/wiring.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { overlays } from '../state/overlays.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import NodeThumbnail from '../viewport/NodeThumbnail.svelte';
  import ShowButton from '../viewport/ShowButton.svelte';
  import { tools } from '../viewport/tools.svelte.ts';
  import type { Slot } from './slot.svelte.ts';
  import InputRow from './InputRow.svelte';
  import { posterSize } from './poster.ts';
  import Rename from './Rename.svelte';
  import Socket from './Socket.svelte';
  import { typeColor } from './TypeMark.svelte';

  const { slot }: { slot: Slot<NodeItem> } = $props();
  const item = $derived(slot.item);
  const { id, node, shape, title, definition } = $derived(item);
  const isSelected = $derived(editor.selection.nodes.has(id));
  const isRenaming = $derived(overlays.renaming?.kind === 'nodes' && overlays.renaming.id === id);
  /** Tab visits the parts of the selected node only. */
  const tabindex = $derived(editor.activeNode === id ? 0 : -1);
  const problem = $derived(
    item.problems.find(({ severity }) => severity === 'error') ?? item.problems[0],
  );
  const detail = $derived(isRenaming ? 'controls' : board.detail);
  const color = $derived(
    shape.form === 'dot'
      ? typeColor(portType(item, 'outputs', 'out'))
      : (tools.tintOf(id) ?? categoryColor(definition?.category)),
  );
  const passTint = $derived(
    tools.tint && shape.form !== 'dot'
      ? `color-mix(in oklab, ${color} 26%, var(--panel))`
      : undefined,
  );

  const sockets = $derived(
    (['inputs', 'outputs'] as const).flatMap((side) => {
      const ports = shape[side].filter(
        (port) => !isSetting(item, side, port) || isWired(item, { side, port }),
      );
      // On a collapsed node the sockets of a side are all in one place.
      const one = ports.find((port) => isWired(item, { side, port })) ?? ports[0];
      return ports
        .filter((port) => shape.form === 'card' || port === one)
        .map((port) => ({ side, port }));
    }),
  );
</script>

<div
  class={[
    'node',
    shape.form,
    detail,
    problem?.severity,
    { selected: isSelected, bypassed: node.bypass },
  ]}
  role="group"
  aria-label={title}
  data-kind="nodes"
  data-id={id}
  style:width="{item.rect.width}px"
  style:height="{item.rect.height}px"
  style:--color={color}
  style:background={passTint}
  style:--tint={passTint}
>
  {#if shape.form === 'card' && shape.picture}
    <div class="picture"><NodeThumbnail {item} /></div>
  {/if}
  {#if shape.form !== 'dot' && detail === 'titles'}
    <p
      class="poster"
      style:--fitting="{posterSize(
        title,
        item.rect.width,
        item.rect.height - (shape.picture && shape.form === 'card' ? NODE.picture : 0),
      )}px"
    >
      <span>{title}</span>
    </p>
  {:else if (shape.form !== 'dot' || isRenaming) && detail === 'controls'}
    <div
      class={['header', { alone: item.rect.height <= NODE.header }]}
      data-tip={title === definition?.title ? undefined : definition?.title}
    >
      {#if isRenaming}
        <Rename kind="nodes" {id} value={title} />
      {:else}
        <span class="title truncate">{title}</span>
        {#if shape.outputs[0] && !hasOutputRows(shape)}
          <ShowButton node={id} output={shape.outputs[0]} name={title} {tabindex} />
        {/if}
        {#if definition?.graph}
          <button
            aria-label="Open {title}"
            data-tip="Open its graph"
            data-keys="Enter"
            {tabindex}
            onclick={() => enter(id)}
          >
            <Layers size={12} />
          </button>
        {/if}
      {/if}
    </div>
    {#if shape.form === 'card'}
      <div class="rows">
        {#each hasOutputRows(shape) ? shape.outputs : [] as name (name)}
          <p class={['output', { spare: name === NEW_PORT }]}>
            {#if name !== NEW_PORT}<ShowButton
                node={id}
                output={name}
                name={labelOf(item, 'outputs', name)}
                {tabindex}
              />{/if}
            <span class="truncate">{labelOf(item, 'outputs', name)}</span>
          </p>
        {/each}
        {#each shape.inputs as name (name)}<InputRow {item} {name} {tabindex} />{/each}
      </div>
    {/if}
  {/if}
  {#each sockets as { side, port } (`${side} ${port}`)}<Socket
      {item}
      {side}
      {port}
      {tabindex}
    />{/each}
  {#if problem}<p class="problem">{problem.message}</p>{/if}
</div>

<style>
  .node {
    --control-height: 19px;
    --control-text: var(--text-xs);
    --caption-indent: 7px;
    --tint: color-mix(in oklab, var(--color) 4%, light-dark(#f8f8f7, #2a3039));
    --edge: color-mix(in oklab, var(--color) 16%, var(--line-strong));
    position: relative;
    border-radius: 7px;
    background: var(--raised);
    box-shadow: 0 0 0 var(--hairline) var(--edge);
    font-size: var(--text-xs);
    contain: layout style;
  }
  .controls {
    box-shadow:
      0 0 0 var(--hairline) var(--edge),
      0 3px 0 0 light-dark(#2a30380d, #00000038);
  }
  .node:hover {
    --edge: color-mix(in oklab, var(--color) 60%, var(--line-strong));
  }
  .node.error {
    --edge: var(--danger);
  }
  .selected {
    box-shadow: 0 0 0 calc(var(--hairline) * 2) var(--accent);
  }
  .header {
    display: flex;
    align-items: center;
    gap: 4px;
    height: var(--header);
    padding: 2px 10px 0;
    border-radius: 7px 7px 0 0;
    background: var(--tint);
    box-shadow: inset 0 2px var(--color);
  }
  .header.alone {
    border-radius: 7px;
  }
  .title {
    flex: 1;
    font-size: var(--title-size);
    font-weight: 600;
  }
  .header button {
    padding: 3px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    line-height: 0;
  }
  .header button:hover {
    background: var(--hover);
  }
  .picture {
    position: absolute;
    inset: var(--header) 0 auto;
    height: var(--picture);
    background: var(--field);
  }
  .titles .picture {
    top: 0;
    border-radius: 7px 7px 0 0;
  }
  .node .picture + .poster {
    padding-top: var(--picture);
  }
  .rows {
    position: absolute;
    inset: auto 0 var(--padding);
  }
  .output {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: 4px;
    padding: 0 13px;
    color: var(--text-muted);
    line-height: var(--row);
    text-align: right;
  }
  .spare {
    color: var(--text-faint);
    font-style: italic;
  }
  .titles {
    background: light-dark(#fff, #272d36);
  }
  .titles.card::before,
  .titles.collapsed::before {
    content: '';
    position: absolute;
    inset: 0 auto 0 0;
    width: 100%;
    border-radius: inherit;
    box-shadow: inset 0 calc(var(--hairline) * 2.6) var(--color);
  }
  .titles:not(:hover) :global(.socket:not(.wired, .inviting)) {
    opacity: 0;
  }
  .poster {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 5px 7px 0;
    overflow: hidden;
    font-size: min(var(--poster-size), var(--fitting));
    font-weight: 550;
    letter-spacing: -0.02em;
    line-height: 1.05;
    text-align: center;
  }
  .poster span {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    padding: 0.1em 0;
  }

  .dot {
    border-radius: 50%;
    background: radial-gradient(circle, var(--color) 5px, transparent 5.5px);
  }
  .dot:not(.selected) {
    box-shadow: none;
  }
  .dot .header {
    position: absolute;
    bottom: 100%;
    width: 140px;
  }
  .bypassed {
    --tint: var(--panel);
    --text: var(--text-faint);
    --text-muted: var(--text-faint);
    --field-fill: var(--line);
    background: var(--panel);
    color: var(--text);
  }
  .bypassed :is(.title, .poster) {
    text-decoration: line-through;
  }
  .problem {
    position: absolute;
    top: calc(100% + 7px);
    width: max(100%, 176px);
    padding: 5px 8px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    color: var(--warning);
    line-height: 1.35;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .error .problem {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .titles .problem {
    width: 12em;
    font-size: var(--poster-size);
  }
</style>
