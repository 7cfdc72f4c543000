import { linearToHex } from '../plan/color.ts';
import { parameterRange } from '../plan/parameter-range.ts';
import type { PlanParameter, UniformValue } from '../plan/plan.ts';

type Change = (value: UniformValue | string) => void;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

function row(
  label: string,
  input: HTMLInputElement,
  show: () => string,
  apply: () => void,
): HTMLElement {
  const output = element('output', { value: show(), ariaHidden: 'true' });
  input.addEventListener('input', () => {
    apply();
    output.value = show();
  });
  return element('label', {}, element('span', { textContent: label, title: label }), input, output);
}

function colorRow({ label, value }: PlanParameter, change: Change): HTMLElement {
  const hex = linearToHex([value].flat());
  // The browser's picker has no alpha, so the graph's is kept.
  const input = element('input', { type: 'color', value: hex.slice(0, 7) });
  return row(
    label,
    input,
    () => input.value,
    () => change(input.value + hex.slice(7)),
  );
}

function sliderRows(parameter: PlanParameter, change: Change): HTMLElement[] {
  const values = [parameter.value].flat();
  const [min, max] = parameterRange(parameter);
  return values.map((value, axis) => {
    const step = String(parameter.step ?? 'any');
    const input = element('input', {
      type: 'range',
      min: `${min}`,
      max: `${max}`,
      step,
      value: `${value}`,
    });
    const label = values.length > 1 ? `${parameter.label} ${'xyzw'[axis]}` : parameter.label;
    const show = (): string => String(Number(values[axis]?.toPrecision(3)));
    return row(label, input, show, () => {
      values[axis] = input.valueAsNumber;
      change([...values]);
    });
  });
}

export function createControls(
  parameters: readonly PlanParameter[],
  set: (name: string, value: UniformValue | string) => void,
): HTMLElement {
  const rows = parameters.flatMap((parameter) => {
    const change: Change = (value) => set(parameter.name, value);
    return parameter.type === 'color' ? colorRow(parameter, change) : sliderRows(parameter, change);
  });
  return element(
    'details',
    { open: true },
    element('summary', { textContent: 'Parameters' }),
    ...rows,
  );
}
