// Runs the experiments, or those named, and writes their pages under docs/experiments/.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { ensureBuilt } from './lib/project.mjs';
import { root, runTool } from './lib/shell.mjs';

function keyscope(...args) {
  const options = { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync(process.execPath, ['dist/cli.js', 'experiment', ...args], options);
}

ensureBuilt();
mkdirSync(`${root}/docs/experiments`, { recursive: true });
const experiments = JSON.parse(keyscope('--json'));
const named = process.argv.slice(2);
for (const { name, summary } of experiments.filter(
  (experiment) => named.length === 0 || named.includes(experiment.name),
)) {
  const results = keyscope(name, '--svg', `docs/experiments/${name}.svg`);
  const page = [
    `# ${name}`,
    `${summary} This is the output of \`keyscope experiment ${name}\`.`,
    `![Plots of the tables below](${name}.svg)`,
    `\`\`\`\n${results}\`\`\`\n`,
  ];
  writeFileSync(`${root}/docs/experiments/${name}.md`, page.join('\n\n'));
}

const rows = experiments.map(
  ({ name, summary }) => `| [\`${name}\`](experiments/${name}.md) | ${summary} |`,
);
const index = `# Experiments

**Keyscope: Show Experiments** plots these in the editor.
\`keyscope experiment NAME\` measures a published figure again, on the library's own structures, and
prints the two side by side. Costs are counted and not timed, so a seed gives the same result on every
machine. Each page holds the current results.

| Experiment | Shows |
| --- | --- |
${rows.join('\n')}
`;
writeFileSync(`${root}/docs/experiments.md`, index);
runTool('prettier', ['--write', '--log-level', 'warn', 'docs']);
