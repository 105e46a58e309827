// The import rules of docs/architecture.md.

/** `folder` may import only from itself and from `allowed`, of the project's own folders. */
function onlyImports(folder, allowed) {
  return {
    name: `${folder.replace('/', '-')}-layer`,
    severity: 'error',
    from: { path: `^${folder}/` },
    to: {
      path: '^(src|media)/',
      pathNot: `^(${[folder, ...allowed.map((name) => `src/${name}`)].join('|')})/`,
    },
  };
}

module.exports = {
  forbidden: [
    {
      name: 'structures-stand-alone',
      severity: 'error',
      from: { path: '^src/structures/' },
      to: { pathNot: '^src/structures/' },
    },
    {
      name: 'drawing-knows-no-structure',
      severity: 'error',
      from: { path: '^src/drawing/' },
      to: { path: '^src/structures/', pathNot: '^src/structures/core/' },
    },
    {
      name: 'only-the-extension-imports-vscode',
      severity: 'error',
      from: { pathNot: '^src/extension/' },
      to: { path: '^vscode$|@types/vscode/|vscode-languageclient' },
    },
    {
      name: 'the-extension-host-only-routes',
      severity: 'error',
      from: { path: '^src/extension/' },
      to: {
        path: '^src/(keys|debug/(heap|pictures|recognition|recognisers))/',
        dependencyTypesNot: ['type-only'],
      },
    },
    {
      name: 'no-node-in-the-webview',
      severity: 'error',
      from: { path: '^(media|src/drawing|src/protocol|src/wording|src/explaining)/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    onlyImports('src/keys', ['structures']),
    onlyImports('src/protocol', ['structures', 'keys']),
    onlyImports('src/wording', ['structures', 'keys', 'protocol']),
    onlyImports('src/explaining', ['structures', 'protocol', 'wording']),
    onlyImports('src/drawing', ['structures', 'protocol', 'wording']),
    onlyImports('src/experiments', ['structures', 'protocol', 'wording']),
    onlyImports('src/inspection', ['explaining', 'structures', 'keys', 'protocol', 'wording']),
    onlyImports('src/maps', ['structures', 'protocol', 'wording', 'inspection', 'drawing']),
    onlyImports('src/export', ['structures', 'keys', 'protocol', 'wording']),
    onlyImports('src/debug', ['structures', 'keys', 'protocol', 'wording', 'inspection']),
    onlyImports('src/comparison', ['structures', 'keys', 'protocol', 'wording', 'inspection']),
    onlyImports('src/sharing', [
      'structures',
      'keys',
      'protocol',
      'wording',
      'inspection',
      'drawing',
      'export',
    ]),
    onlyImports('src/server', [
      'maps',
      'comparison',
      'experiments',
      'sharing',
      'export',
      'debug',
      'structures',
      'keys',
      'protocol',
      'wording',
      'inspection',
      'drawing',
    ]),
    onlyImports('src/cli', [
      'comparison',
      'sharing',
      'export',
      'experiments',
      'structures',
      'keys',
      'protocol',
      'wording',
      'inspection',
      'drawing',
    ]),
    onlyImports('src/extension', ['debug', 'structures', 'keys', 'protocol', 'wording']),
    onlyImports('media', ['explaining', 'structures', 'keys', 'protocol', 'wording', 'drawing']),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
