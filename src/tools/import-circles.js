// Part of `npm run lint`. Imports of types and those of Svelte files count, which ESLint's rule and
// madge respectively leave out.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  const scripts = file.endsWith('.svelte') ? (text.match(/<script[^]*?<\/script>/g) ?? []) : [text];
  return scripts
    .flatMap((script) => ts.preProcessFile(script).importedFiles)
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .filter((path) => existsSync(path));
}

function circlesAmong(files) {
  const [circles, trail, done] = [[], [], new Set()];
  const visit = (file) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (trail.includes(file) || done.has(file)) return;
    trail.push(file);
    new Set(importsOf(file)).forEach(visit);
    done.add(trail.pop());
  };
  files.forEach(visit);
  return circles;
}

const files = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /\.(ts|js|svelte)$/.test(file));
for (const circle of circlesAmong(files)) {
  console.error(`These files import each other in a circle:\n  ${circle.join('\n  ')}`);
  process.exitCode = 1;
}
