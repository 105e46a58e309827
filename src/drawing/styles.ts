// The look of every picture, in the editor's theme or in fixed colours for a file.

export interface Palette {
  background: string;
  text: string;
  muted: string;
  line: string;
  accent: string;
  warning: string;
  error: string;
  /** For the lines of a plot. */
  series: string[];
  keyFont: string;
  textFont: string;
}

export const THEME_PALETTE: Palette = {
  background: 'var(--vscode-editor-background)',
  text: 'var(--vscode-editor-foreground)',
  muted: 'var(--vscode-descriptionForeground)',
  line: 'var(--vscode-charts-lines)',
  accent: 'var(--vscode-charts-blue)',
  warning: 'var(--vscode-charts-yellow)',
  error: 'var(--vscode-charts-red)',
  series: ['blue', 'red', 'green', 'purple', 'yellow', 'foreground'].map(
    (name) => `var(--vscode-charts-${name})`,
  ),
  keyFont: 'var(--vscode-editor-font-family)',
  textFont: 'var(--vscode-font-family)',
};

export const PAPER_PALETTE: Palette = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#59636e',
  line: '#9198a1',
  accent: '#0969da',
  warning: '#9a6700',
  error: '#cf222e',
  series: ['#0969da', '#cf222e', '#1a7f37', '#8250df', '#9a6700', '#1f2328'],
  keyFont: "'DejaVu Sans Mono', Menlo, Consolas, monospace",
  textFont: "system-ui, 'DejaVu Sans', sans-serif",
};

/** The first is for what is empty. */
const SHADE_OPACITIES = [0.06, 0.15, 0.27, 0.4, 0.53, 0.67, 0.82];

/** Whatever a colour says, a line's weight or a label says too. */
export function pictureStyles(palette: Palette): string {
  const { background, text, muted, line, accent, warning, error, keyFont, textFont } = palette;
  const series = palette.series.map(
    (colour, index) => `.picture .series-${index} { stroke: ${colour}; fill: ${colour}; }`,
  );
  const shades = SHADE_OPACITIES.map(
    (opacity, shade) =>
      `.picture .shade-${shade} { fill: ${shade === 0 ? text : accent}; fill-opacity: ${opacity}; }`,
  );
  return `
    .picture text { fill: ${text}; font: 12px ${keyFont}; font-variant-ligatures: none; }
    .picture .note { fill: ${muted}; font-size: 10px; }
    .picture .index { fill: ${muted}; }
    .picture .prose { font-family: ${textFont}; }
    .picture .aside { fill: ${muted}; font: 11px ${textFont}; }
    .picture .heading { font: bold 14px ${textFont}; }
    .picture .paper { fill: ${background}; }
    .picture .hit-area { fill: ${background}; fill-opacity: 0; }
    .picture .stripe { fill: ${text}; fill-opacity: 0.045; }
    .picture .line { fill: none; stroke: ${line}; }
    .picture .cell { fill: ${accent}; fill-opacity: 0.16; stroke: ${accent}; stroke-opacity: 0.6; }
    .picture .hole { fill: none; stroke: ${line}; stroke-dasharray: 2 2; }
    .picture .bar { fill: ${accent}; fill-opacity: 0.75; }
    .picture .window { fill: ${text}; fill-opacity: 0.15; stroke: ${text}; pointer-events: none; }
    .picture .on-path { fill: ${warning}; fill-opacity: 0.1; stroke: ${warning}; }
    .picture .visited .cell, .picture .visited .hole { stroke: ${warning}; stroke-opacity: 1; stroke-width: 1.5; }
    .picture .focus .cell { fill: ${warning}; fill-opacity: 0.3; stroke: ${warning}; stroke-opacity: 1; stroke-width: 2.5; }
    .picture .cell.guide { fill-opacity: 0; stroke: ${muted}; }
    .picture .visited .cell.guide { stroke: ${warning}; }
    .picture .order { fill: ${text}; }
    .picture .fold { fill: ${text}; fill-opacity: 0.1; stroke: ${line}; }
    .picture .field { fill: none; stroke: ${line}; }
    .picture .visited .field { fill: ${warning}; fill-opacity: 0.15; stroke: ${warning}; stroke-width: 1.5; }
    .picture .sentinel { fill: ${text}; fill-opacity: 0.15; }
    .picture .curve { fill: none; stroke: ${accent}; stroke-width: 1.5; }
    .picture .bound { fill: none; stroke: ${error}; stroke-dasharray: 5 4; }
    .picture .bar.marked { fill: ${warning}; fill-opacity: 1; }
    .picture .vertex { fill: ${background}; stroke: ${muted}; }
    .picture .visited .vertex { stroke: ${warning}; stroke-width: 2.5; }
    .picture .edge { fill: none; stroke: ${muted}; }
    .picture .edge.cyclic { stroke: ${accent}; stroke-width: 2.5; }
    .picture .dense .edge { stroke-width: 1.2; }
    .picture .dense .spare { stroke-opacity: 0.35; }
    .picture g .edge.marked { stroke-opacity: 1; stroke: ${warning}; stroke-width: 2.5; }
    .picture g .edge.homeless { stroke: ${error}; stroke-dasharray: 4 3; }
    .picture .overfull { fill: none; stroke: ${error}; stroke-width: 1.5; }
    .picture .grid { fill: none; stroke: ${line}; stroke-opacity: 0.25; }
    .picture .measured { fill: none; stroke-width: 1.5; }
    .picture .published { fill: none; stroke-dasharray: 5 4; }
    ${[...series, ...shades].join('\n')}
    .picture .band-0 { fill: ${text}; fill-opacity: 0.12; }
    .picture .band-1 { fill: ${text}; fill-opacity: 0.22; }
    .picture .edge.thin { stroke-width: 0.6; }
    .picture .ring { fill: ${background}; fill-opacity: 0.4; stroke: ${error}; stroke-width: 2; }
    .picture .is-focus .ring { stroke: ${warning}; stroke-width: 3; }
    .picture .tag { fill: ${background}; stroke: ${line}; }
    .picture .halo { stroke: ${background}; stroke-width: 3; stroke-linejoin: round; paint-order: stroke; }
    .picture .focus .key { font-weight: bold; }
  `;
}
