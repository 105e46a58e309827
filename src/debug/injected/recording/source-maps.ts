import type { Kit } from './kit-type';

/** By script, the address of its source map. tsx, Jest and their like compile in memory. */
export function sourceMapsOf(kit: Kit, scripts: string[]): Record<string, string> {
  const inspector = kit.nodeModule<typeof import('node:inspector')>(kit, 'inspector');
  const urls = kit.nodeModule<typeof import('node:url')>(kit, 'url');
  const maps: Record<string, string> = {};
  if (!inspector || !urls || scripts.length === 0) {
    return maps;
  }
  const scriptsByUrl = new Map<string, string>();
  scripts.forEach((script) =>
    scriptsByUrl.set(script, script).set(urls.pathToFileURL(script).href, script),
  );
  const session = new inspector.Session();
  session.on('Debugger.scriptParsed', ({ params: { url, sourceMapURL } }) => {
    const script = scriptsByUrl.get(url);
    if (script && sourceMapURL) {
      maps[script] = sourceMapURL;
    }
  });
  session.connect();
  // This lists every script that is loaded.
  session.post('Debugger.enable');
  session.disconnect();
  return maps;
}
