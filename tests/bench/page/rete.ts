import { openInRete } from '../peers/stock-rete.ts';

window.openInRete = (doc) => openInRete(document.querySelector('div'), doc);
