import type { AssetKind } from '../../definition/ports.ts';

export const ASSET_TYPES: Record<AssetKind, string> = {
  image: 'image/*',
  video: 'video/*,image/gif,image/webp,image/png,image/apng',
  model: '.glb,model/gltf-binary',
};

export async function chooseFile(accept: string): Promise<File | undefined> {
  return (await chooseFiles(accept, false))[0];
}

/** An input that nothing refers to may be collected while its dialog is open. */
let input: HTMLInputElement;

export function chooseFiles(accept: string, multiple = true): Promise<File[]> {
  input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The browser reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
