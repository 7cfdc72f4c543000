import type { AssetKind } from '../../definition/ports.ts';
import type { Asset } from '../../graph/document.ts';

export const ASSET_TYPES: Record<AssetKind, string> = {
  image: 'image/*',
  video: 'video/*',
  model: '.glb,model/gltf-binary',
};

export function chooseFile(accept: string): Promise<File | undefined> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The browser reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Rejects with a message that names the file. */
export async function readAsset(file: File, kind: AssetKind): Promise<Asset> {
  const data = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
  if (kind === 'image') {
    await Object.assign(new Image(), { src: data })
      .decode()
      .catch(() =>
        Promise.reject(new Error(`${file.name} is not a picture that this browser can decode.`)),
      );
  }
  return { name: file.name, data };
}
