/** The text of a script that src/tools/bundles.js builds. */
declare module 'virtual:bundle/*' {
  const script: string;
  export default script;
}
