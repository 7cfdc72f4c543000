/** Against pmndrs/postprocessing, on a picture that changes every frame. */
import {
  BloomEffect,
  BrightnessContrastEffect,
  DotScreenEffect,
  EffectPass,
  HueSaturationEffect,
  KawaseBlurPass,
  KernelSize,
  VignetteEffect,
} from 'postprocessing';
import { Camera, CanvasTexture, HalfFloatType, SRGBColorSpace, UnsignedByteType } from 'three';
import { from, graph, node } from '../../support/graphs.ts';
import { drawerOf, race, rendererOfSize } from './frames.ts';

const [WIDTH, HEIGHT] = [616, 431];

function setUp() {
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d');
  for (let i = 0; i < 400; i++) {
    context.fillStyle = `hsl(${i * 47} 70% ${20 + ((i * 13) % 75)}%)`;
    context.fillRect(
      i === 0 ? 0 : (i * 151) % WIDTH,
      i === 0 ? 0 : (i * 89) % HEIGHT,
      WIDTH / (1 + i / 20),
      HEIGHT / (1 + i / 20),
    );
  }
  const texture = Object.assign(new CanvasTexture(canvas), {
    colorSpace: SRGBColorSpace,
    generateMipmaps: false,
  });
  const renderer = rendererOfSize(WIDTH, HEIGHT);
  renderer.autoClear = false;

  const ours = (nodes) => {
    // The clock moves the picture by nothing. Without it, a still picture would be drawn only once.
    const input = {
      clock: node('time'),
      nudge: node('multiply', { a: from('clock'), b: 0 }),
      picture: node('image', {
        file: 'picture',
        fit: 'stretch',
        filter: 'linear',
        offset: from('nudge'),
      }),
    };
    return drawerOf(
      renderer,
      graph({ ...input, ...nodes }, undefined, {
        assets: { picture: { name: 'picture.png', data: canvas.toDataURL() } },
      }),
    );
  };
  /** The pass reads the picture directly, with no composer to copy it first. */
  const peer = (pass, type = UnsignedByteType) => {
    pass.initialize(renderer, false, type);
    pass.setSize(WIDTH, HEIGHT);
    pass.renderToScreen = true;
    return () => pass.render(renderer, { texture, width: WIDTH, height: HEIGHT }, null, 1 / 60);
  };
  return { renderer, ours, peer };
}

export async function chain() {
  const { renderer, ours, peer } = setUp();
  const effects = [
    new BrightnessContrastEffect({ brightness: 0.05, contrast: 0.2 }),
    new HueSaturationEffect({ hue: 1 }),
    new DotScreenEffect(),
    new VignetteEffect(),
  ];
  const times = await race(renderer, {
    ours: await ours({
      graded: node('brightness-contrast', { source: from('picture'), brightness: 0.05 }),
      turned: node('hue-shift', { source: from('graded') }),
      dots: node('dot-screen', { tone: from('turned') }),
      framed: node('vignette', { source: from('dots') }),
    }),
    peer: peer(new EffectPass(new Camera(), ...effects)),
  });
  return {
    title: 'brightness and contrast, hue, dot screen and vignette, against one EffectPass',
    target: 1,
    ...times,
  };
}

export async function kawase() {
  const { renderer, ours, peer } = setUp();
  const blur = await ours({
    soft: node('kawase-blur', { source: from('picture'), kernels: [0, 1, 2, 3, 4, 4, 5] }),
  });
  const pass = (resolutionScale) =>
    peer(new KawaseBlurPass({ kernelSize: KernelSize.VERY_LARGE, resolutionScale }), HalfFloatType);
  const { notes, ...times } = await race(renderer, {
    ours: blur,
    peer: pass(0.5),
    'peer at full size': pass(1),
  });
  return {
    title:
      'seven Kawase rounds, against KawaseBlurPass with the same kernels at its default half size',
    target: 1,
    ...times,
    notes,
  };
}

export async function bloom() {
  const { renderer, ours, peer } = setUp();
  const times = await race(renderer, {
    ours: await ours({ glow: node('bloom', { source: from('picture') }) }),
    peer: peer(
      new EffectPass(new Camera(), new BloomEffect({ luminanceThreshold: 0.6, levels: 5 })),
      HalfFloatType,
    ),
  });
  return {
    title: 'bloom that reaches about 32 pixels, against BloomEffect with five levels',
    target: 1,
    ...times,
  };
}
