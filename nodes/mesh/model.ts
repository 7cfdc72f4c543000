import {
  asset,
  defineNode,
  modelMessage,
  modelParts,
  NodeFault,
  toggle,
} from '../../src/definition/index.ts';
import { MESH_OUTPUT, shape, STORED_VERTEX } from './_shape.ts';

export default defineNode({
  id: 'model',
  title: 'Model',
  help: 'A mesh from a binary glTF file, with its node transforms and base colours. Its textures are not read, and until it has a file it is a box.',
  keywords: ['glb', 'gltf', 'import', 'file', 'blender', '3d', 'mesh'],
  inputs: {
    file: asset('model'),
    fit: toggle(true, { help: 'Centres it, and makes its longest side two units long.' }),
  },
  outputs: MESH_OUTPUT,
  mesh: ({ file, fit }, context) => {
    const model = context.asset(file);
    if (!model) return shape('box');
    const { name, data } = model;
    try {
      modelParts(data);
    } catch (fault) {
      throw new NodeFault(modelMessage(name, fault), 'file', 'bad-model');
    }
    return { geometry: { kind: 'glb', name, data, fit }, instances: 1, mapping: 'uv' };
  },
  glsl: () => STORED_VERTEX,
});
