import { ClassicPreset, NodeEditor } from 'rete';
import { AreaExtensions, AreaPlugin } from 'rete-area-plugin';
import { Presets, SveltePlugin } from 'rete-svelte-plugin/5';

const { Connection, Input, InputControl, Node, Output, Socket } = ClassicPreset;

/** A document's nodes, ports and wires in Rete's classic preset, all in view. */
export async function openInRete(container, doc) {
  const [editor, area, renderer] = [
    new NodeEditor(),
    new AreaPlugin(container),
    new SveltePlugin(),
  ];
  renderer.addPreset(Presets.classic.setup());
  editor.use(area);
  area.use(renderer);

  const socket = new Socket('value');
  const nodes = new Map();
  const wires = [];
  for (const [id, { type, inputs }] of Object.entries(doc.nodes)) {
    const node = Object.assign(new Node(type), { id });
    if (type !== 'output') node.addOutput('out', new Output(socket, 'out'));
    for (const [port, value] of Object.entries(inputs)) {
      const input = new Input(socket, port);
      if (value.from) wires.push([value.from.split('.')[0], id, port]);
      else input.addControl(new InputControl('number', { initial: value }));
      node.addInput(port, input);
    }
    nodes.set(id, node);
  }
  await Promise.all([...nodes.values()].map((node) => editor.addNode(node)));
  await Promise.all(
    Object.entries(doc.nodes).map(
      ([
        id,
        {
          at: [x, y],
        },
      ]) => area.translate(id, { x, y }),
    ),
  );
  await Promise.all(
    wires.map(([from, to, port]) =>
      editor.addConnection(new Connection(nodes.get(from), 'out', nodes.get(to), port)),
    ),
  );
  await AreaExtensions.zoomAt(area, editor.getNodes());
}
