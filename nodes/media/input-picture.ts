import { asset, compound, defineNode, toggle, value, wire } from '../../src/definition/index.ts';
import type { GraphNode } from '../../src/definition/index.ts';
import { FIT } from './_picture.ts';

export default defineNode({
  id: 'input-picture',
  title: 'Input Picture',
  help: 'The picture that this graph works on. Drop an image or a video on the viewport to set it. Until then it hands on its fallback, which afterwards costs nothing.',
  keywords: ['source', 'photo', 'image', 'video', 'webcam', 'template'],
  inputs: {
    fallback: value('color', { node: 'image' }),
    image: asset('image'),
    video: asset('video', { help: 'It comes before the image.' }),
    webcam: toggle(false, { help: 'It comes before both files.' }),
    fit: FIT,
  },
  outputs: { out: { type: 'color' } },
  graph: ({ image, video, webcam, fit }) => {
    const show = (picture: GraphNode) => compound({ picture }, { out: wire('picture.out') });
    if (webcam) return show({ type: 'webcam', inputs: { fit } });
    if (video) return show({ type: 'video', inputs: { file: video, fit } });
    if (image) return show({ type: 'image', inputs: { file: image, fit } });
    return compound({}, { out: wire('in.fallback') });
  },
});
