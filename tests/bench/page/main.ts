import { compile } from './compile.ts';
import { bloom, chain, kawase } from './effects.ts';
import { ocean, template } from './templates.ts';

window.cases = { ocean, template, chain, kawase, bloom, compile };
