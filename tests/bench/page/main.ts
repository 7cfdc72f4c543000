import { compile } from './compile.ts';
import { bloom, chain, kawase } from './effects.ts';
import { ocean } from './ocean.ts';

window.cases = { ocean, chain, kawase, bloom, compile };
