import type { PortRef } from '../../graph/links.ts';
import type { NodeItem } from '../model/diagram.ts';
import type { Control } from '../model/values.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';

export function isGlsl(control: Control | undefined): boolean {
  return control?.kind === 'text' && control.language === 'glsl';
}

export function codePortsOf(item: NodeItem | undefined): string[] {
  return Object.entries(item?.definition?.inputs ?? {}).flatMap(([name, port]) =>
    port.read === 'setting' && isGlsl(port.control) ? name : [],
  );
}

/** Which code the editor under the canvas shows. It stays with a node until another with code is selected. */
class Dock {
  #chosen: (PortRef & { place: string }) | undefined = $state.raw();

  /** Names the graph on the canvas, as node ids mean nothing outside it. */
  readonly place: string = $derived(JSON.stringify([editor.opened, editor.scope.path]));

  readonly shown: { item: NodeItem; port: string } | undefined = $derived.by(() => {
    const chosen = this.#chosen;
    const item = chosen?.place === this.place ? board.diagram.nodes.get(chosen.node) : undefined;
    const ports = codePortsOf(item);
    const port = ports.find((name) => name === chosen?.port) ?? ports[0];
    return item && port ? { item, port } : undefined;
  });

  open(ref: PortRef): void {
    this.#chosen = { ...ref, place: this.place };
  }

  follow(node: string | undefined): void {
    const [port] = codePortsOf(board.diagram.nodes.get(node ?? ''));
    if (node !== undefined && port && node !== this.#chosen?.node) this.open({ node, port });
  }

  close(): void {
    this.#chosen = undefined;
  }
}

export const dock = new Dock();
