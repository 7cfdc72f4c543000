import { definitionOf } from '../definition/lookup.ts';
import type { Library, NodeDefinition } from '../definition/node.ts';
import { literalDefault } from '../definition/ports.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import { FORMAT_VERSION, isParameterLink, wireSource } from '../graph/document.ts';
import type { DataType, GraphDocument, GraphNode, Input, Literal } from '../graph/document.ts';
import { addNode, setInput } from '../graph/editing/edits.ts';
import { addAsset } from '../graph/editing/input-picture.ts';
import { dataUrl, mediaTypeOf } from '../assets/media-file.ts';
import { NO_SOURCE } from '../language/hosts/detect.ts';
import type { Source } from '../language/hosts/host.ts';
import { CodeFault } from '../language/tokens.ts';
import type { Sampling } from '../plan/plan.ts';
import { checkCode } from './check-code.ts';
import { standInFile } from './stand-ins.ts';
import type { StandIn } from './stand-ins.ts';

/** Nothing can be imported. */
export class ImportFault extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** Gives a file that came with the shader, by its path from the shader's folder. */
export type Beside = (path: string) => Uint8Array | undefined;

const PLACES: Record<string, string> = { common: 'The common code', vertex: 'The vertex shader' };

const refusal = (label: string, message: string, port = ''): ImportFault =>
  new ImportFault('bad-code', `${PLACES[port] ?? JSON.stringify(label)}: ${message}`);

/** Puts a document together from passes and what they read. Wires are given as `node.output`. */
export class GraphBuilder {
  readonly doc: GraphDocument;
  readonly notices: Diagnostic[] = [];
  private readonly shared = new Map<string, string>();

  constructor(
    name: string,
    private readonly library: Library,
    private readonly beside: Beside,
  ) {
    this.doc = { tidewire: FORMAT_VERSION, name, nodes: {} };
  }

  notice(code: string, message: string, node?: string): void {
    if (this.notices.some((notice) => notice.message === message)) return;
    this.notices.push({ severity: 'warning', code, message, ...(node && { path: [node] }) });
  }

  /** A message on screen goes away, and the gaps in the graph do not. */
  addNoticeNote(): void {
    const text = this.notices.map(({ message }) => message).join('\n\n');
    if (text) this.doc.notes = { import: { text, at: [0, 0], width: 460 } };
  }

  /** A text that several passes have is one parameter, so that an edit reaches them all. */
  sharedText(name: string, label: string, value: string, users: number): Input | undefined {
    if (users < 2 || !value.trim()) return value.trim() ? value : undefined;
    (this.doc.parameters ??= {})[name] = { type: 'setting', label, value };
    return { parameter: name };
  }

  /** A GLSL node, with a parameter for each of its numbers. */
  addCode(label: string, settings: Record<string, Input | undefined>): string {
    const inputs = Object.fromEntries(
      Object.entries(settings).filter(([, value]) => value),
    ) as Record<string, Input>;
    const id = addNode(this.doc, { type: 'glsl', label, inputs }, label);
    try {
      this.check(this.sourceOf(inputs));
    } catch (fault) {
      if (!(fault instanceof CodeFault)) throw fault;
      const { message, port, line } = fault;
      throw refusal(label, line === undefined ? message : `Line ${line}: ${message}`, port);
    }
    const { fault, inputs: ports, warnings = [] } = this.definition(id);
    if (fault) throw refusal(label, fault.message, fault.port);
    for (const { code, message } of warnings) this.notice(code, message, id);
    for (const [name, port] of Object.entries(ports)) {
      const value = literalDefault(port);
      if (port.read !== 'value' || value === undefined) continue;
      const { type, label, min, max, step } = port;
      const known = Object.entries({ type: type as DataType, label, value, min, max, step }).filter(
        ([, item]) => item !== undefined,
      );
      this.doc.parameters = { ...this.doc.parameters, [name]: Object.fromEntries(known) as never };
      this.set(id, name, { parameter: name });
    }
    return id;
  }

  /** Throws a CodeFault if the code could not be compiled. */
  check(source: Source): void {
    checkCode(source, this.library);
  }

  /** The names of the samplers that a GLSL node's code really reads. */
  samplersOf(id: string): string[] {
    return Object.entries(this.definition(id).inputs).flatMap(([name, { read }]) =>
      read === 'texture' ? name : [],
    );
  }

  connect(
    from: string,
    id: string,
    sampler: string,
    { filter, wrap }: Partial<Sampling> = {},
  ): void {
    this.set(id, sampler, { from });
    if (filter && filter !== 'linear') this.set(id, `${sampler}-filter`, filter);
    if (wrap && wrap !== 'clamp') this.set(id, `${sampler}-wrap`, wrap);
  }

  /** What a pass has written: in this frame if it has run already, and else in the frame before. */
  buffer(writer: string, hasRun: boolean): string {
    if (hasRun) return `${writer}.data`;
    const label = `${this.doc.nodes[writer]?.label} before`;
    return this.once(`before ${writer}`, label, () => ({
      type: 'previous-frame',
      inputs: { source: { from: `${writer}.data` } },
    }));
  }

  /** A node that is added only once for each `key`. */
  once(key: string, label: string, create: () => GraphNode): string {
    const id = this.shared.get(key) ?? addNode(this.doc, { label, ...create() }, label);
    this.shared.set(key, id);
    return `${id}.out`;
  }

  inputPicture(): string {
    return this.once('input', 'Input picture', () => ({ type: 'input-picture' }));
  }

  testCard(label: string): string {
    return this.once(`card ${label}`, label, () => ({ type: 'test-card' }));
  }

  /** For a sampler that the shader's own program would give a picture. */
  missingPicture(sampler: string): string {
    const wire = this.testCard(sampler);
    this.notice(
      'missing-texture',
      `The picture for "${sampler}" did not come with the shader, so it reads a test card. Wire the real one in its place.`,
    );
    return wire;
  }

  panorama(): string {
    this.notice('unsupported', 'Cube maps are not supported. The code reads a panorama instead.');
    return this.image('Panorama', '', 'sky');
  }

  /** An Image node with the file at `path` if that came along, and else with a stand-in. */
  image(label: string, path: string, standIn: StandIn | undefined, isFlipped = false): string {
    const name = path.split(/[/\\]/).at(-1) ?? '';
    const given = path ? (this.beside(path) ?? this.beside(name)) : undefined;
    const isUsable = given !== undefined && mediaTypeOf(given)?.kind === 'image';
    const key = `image ${path || label} ${isFlipped}`;
    const isNew = !this.shared.has(key);
    const wire = this.once(key, label, () => {
      const file = isUsable ? { name, bytes: given } : standIn && standInFile(standIn, isFlipped);
      const data = file && dataUrl(mediaTypeOf(file.bytes)?.mime ?? '', file.bytes);
      const inputs: Record<string, Literal> = { fit: 'stretch' };
      if (file && data) inputs.file = addAsset(this.doc, { name: file.name, data });
      return { type: 'image', inputs };
    });
    const id = this.shared.get(key);
    const what = name
      ? `The texture ${JSON.stringify(name.length > 40 ? `${name.slice(0, 8)}…` : name)}`
      : `The texture for ${label}`;
    if (isNew && !isUsable)
      this.notice(
        'missing-texture',
        `${what} did not come with the shader, so "${label}" holds a stand-in. Give that node the real picture.`,
        id,
      );
    if (isNew && isUsable && isFlipped)
      this.notice(
        'flipped-texture',
        `${what} is read with VFlip off, which is not supported. Turn the file upside down.`,
        id,
      );
    return wire;
  }

  show(from: string): void {
    // A thumbnail is drawn small, and code that counts pixels would misread a full-size history.
    const hasHistory = Object.values(this.doc.nodes).some(({ type }) => type === 'previous-frame');
    if (!hasHistory) (this.doc.nodes[wireSource({ from }).node] as GraphNode).thumbnail = true;
    addNode(this.doc, { type: 'output', inputs: { color: { from } } });
  }

  definition(id: string): NodeDefinition {
    return definitionOf(this.doc.nodes[id] as GraphNode, this.doc, this.library) as NodeDefinition;
  }

  private sourceOf(inputs: Record<string, Input>): Source {
    const settings = Object.entries(inputs).map(([name, input]) => [
      name,
      isParameterLink(input) ? this.doc.parameters?.[input.parameter]?.value : input,
    ]);
    return { ...NO_SOURCE, ...Object.fromEntries(settings) };
  }

  private set(node: string, port: string, value: Input): void {
    setInput(this.doc, { node, port }, value);
  }
}
