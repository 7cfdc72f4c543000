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
import { OURS, RELEASE } from './builds.ts';
import { drawerOf, HEIGHT, meanDifference, race, sharedRenderer, WIDTH } from './frames.ts';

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
  const renderer = sharedRenderer();
  renderer.autoClear = false;

  const drawer = (build, nodes) => {
    const picture = node('image', { file: 'picture', fit: 'stretch', filter: 'linear' });
    const assets = { picture: { name: 'picture.png', data: canvas.toDataURL() } };
    // Otherwise a picture that does not move would be drawn only once.
    const options = { without: ['still-work'] };
    return drawerOf(build, renderer, graph({ picture, ...nodes }, undefined, { assets }), options);
  };
  /** The pass reads the picture directly, with no composer to copy it first. */
  const peer = (pass, type = UnsignedByteType) => {
    pass.initialize(renderer, false, type);
    pass.setSize(WIDTH, HEIGHT);
    pass.renderToScreen = true;
    return () => pass.render(renderer, { texture, width: WIDTH, height: HEIGHT }, null, 1 / 60);
  };
  return { renderer, drawer, peer };
}

async function against(pass, type, nodes, options) {
  const { renderer, drawer, peer } = setUp();
  const [ours, release] = [await drawer(OURS, nodes), await drawer(RELEASE, nodes)];
  const difference = meanDifference(renderer, ours, release);
  const drawers = { ours, postprocessing: peer(pass, type), release };
  const { times, notes } = await race(renderer, drawers, options);
  return {
    ours: times.ours,
    peer: times.postprocessing,
    target: 0.85,
    notes: [...notes, `ours differs from the release by a mean of ${difference.toFixed(2)} / 255`],
  };
}

export async function chain(options) {
  const pass = new EffectPass(
    new Camera(),
    new BrightnessContrastEffect({ brightness: 0.05, contrast: 0.2 }),
    new HueSaturationEffect({ hue: 1 }),
    new DotScreenEffect(),
    new VignetteEffect(),
  );
  const nodes = {
    graded: node('brightness-contrast', { source: from('picture'), brightness: 0.05 }),
    turned: node('hue-shift', { source: from('graded') }),
    dots: node('dot-screen', { tone: from('turned') }),
    framed: node('vignette', { source: from('dots') }),
  };
  return {
    title: 'brightness and contrast, hue, dot screen and vignette, against one EffectPass',
    ...(await against(pass, UnsignedByteType, nodes, options)),
  };
}

export async function kawase(options) {
  const pass = new KawaseBlurPass({ kernelSize: KernelSize.VERY_LARGE, resolutionScale: 0.5 });
  const soft = node('kawase-blur', { source: from('picture'), kernels: [0, 1, 2, 3, 4, 4, 5] });
  return {
    title:
      'seven Kawase rounds, against KawaseBlurPass with the same kernels at its default half size',
    ...(await against(pass, HalfFloatType, { soft }, options)),
  };
}

export async function bloom(options) {
  const effect = new BloomEffect({ luminanceThreshold: 0.6, levels: 5 });
  const glow = node('bloom', { source: from('picture') });
  return {
    title: 'bloom that reaches about 32 pixels, against BloomEffect with five levels',
    ...(await against(new EffectPass(new Camera(), effect), HalfFloatType, { glow }, options)),
  };
}
