/** Rete draws the diagram. It is told what changed, and decides nothing. */
import type { GetSchemes } from 'rete';
import { AreaPlugin } from 'rete-area-plugin';
import { SveltePlugin } from 'rete-svelte-plugin/5';
import type { Component } from 'svelte';
import type { NodeItem, WireItem } from '../model/diagram.ts';
import type { Pose } from '../state/camera.svelte.ts';
import { Slot } from './slot.svelte.ts';

type Wire = Slot<WireItem> & { source: string; target: string };
type Schemes = GetSchemes<Slot<NodeItem>, Wire>;

interface Views {
  node: Component<{ slot: Slot<NodeItem> }>;
  connection: Component<{ slot: Slot<WireItem> }>;
}

function reconcile<Item extends { id: string }>(
  slots: Map<string, Slot<Item>>,
  items: readonly Item[],
  views: { add(slot: Slot<Item>): void; remove(id: string): void; changed?(item: Item): void },
): void {
  const wanted = new Set(items.map((item) => item.id));
  for (const id of slots.keys()) if (!wanted.has(id) && slots.delete(id)) views.remove(id);
  for (const item of items) {
    const slot = slots.get(item.id);
    if (slot?.item === item) continue;
    if (slot) slot.item = item;
    else views.add(slots.set(item.id, new Slot(item)).get(item.id)!);
    views.changed?.(item);
  }
}

export class Area {
  readonly #plugin: AreaPlugin<Schemes>;
  readonly #nodes = new Map<string, Slot<NodeItem>>();
  readonly #wires = new Map<string, Slot<WireItem>>();

  constructor(container: HTMLElement, views: Views) {
    this.#plugin = new AreaPlugin<Schemes>(container);
    this.#plugin.area.setDragHandler(null);
    this.#plugin.area.setZoomHandler(null);
    const renderer = new SveltePlugin<Schemes>();
    renderer.presets.push({
      render: ({ data }) => ({
        component: views[data.type] as Component,
        props: { slot: data.payload },
      }),
      update: () => undefined,
    });
    this.#plugin.use(renderer);
  }

  /** The element that pans and zooms. */
  get holder(): HTMLElement {
    return this.#plugin.area.content.holder;
  }

  setPose({ x, y, zoom }: Pose): void {
    this.#plugin.area.transform.k = zoom;
    void this.#plugin.area.translate(x, y);
  }

  show(nodes: readonly NodeItem[], wires: readonly WireItem[]): void {
    const plugin = this.#plugin;
    reconcile(this.#nodes, nodes, {
      add(slot) {
        const view = plugin.addNodeView(slot);
        // A drag is an edit of the document, so Rete must not move the node itself.
        view.destroy();
        view.element.className = 'node-view';
      },
      remove: (id) => plugin.removeNodeView(id),
      changed: ({ id, rect }) => void plugin.translate(id, rect),
    });
    reconcile(this.#wires, wires, {
      add: (slot) =>
        plugin.addConnectionView(
          Object.assign(slot, { source: slot.item.from.node, target: slot.item.to.node }),
        ),
      remove: (id) => plugin.removeConnectionView(id),
    });
  }

  destroy(): void {
    this.show([], []);
    this.#plugin.destroy();
  }
}
