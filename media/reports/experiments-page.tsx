import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { drawPlot } from '../../src/drawing/plots/plot';
import { messageOf } from '../../src/protocol/rpc';
import type { ExperimentTitle, Study } from '../../src/protocol/studies';
import { studyTable } from '../../src/wording/study-table';
import { host, remember, remembered } from '../common/host';
import { PictureView } from '../common/picture-view';
import { useSize } from '../common/use-size';

export function ExperimentsPage(): JSX.Element {
  const [titles, setTitles] = useState<ExperimentTitle[]>([]);
  const [chosen, setChosen] = useState(remembered().experiment);
  const [quick, setQuick] = useState(true);
  const [result, setResult] = useState<{ studies?: Study[]; error?: string }>();
  const experiment = titles.find(({ name }) => name === chosen) ?? titles.at(0);
  const fail = (error: unknown): { error: string } => ({ error: messageOf(error) });

  useEffect(() => {
    host.call('listExperiments').then(setTitles, (error: unknown) => setResult(fail(error)));
  }, []);

  useEffect(() => {
    let isWanted = true;
    if (experiment) {
      remember({ experiment: experiment.name });
      setResult(undefined);
      void host
        .call('runExperiment', { name: experiment.name, quick })
        .then((studies) => ({ studies }), fail)
        .then((outcome) => isWanted && setResult(outcome));
    }
    return () => (isWanted = false);
  }, [experiment, quick]);

  return (
    <main class="report" data-status={result ? 'ready' : 'working'}>
      <div class="row">
        <select
          aria-label="Experiment"
          value={experiment?.name}
          onChange={(event) => setChosen(event.currentTarget.value)}
        >
          {titles.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <label title="Closer to the published figures, but it can take minutes">
          full size
          <input type="checkbox" checked={!quick} onChange={() => setQuick(!quick)} />
        </label>
        <span role="status">{!result && 'Measuring…'}</span>
      </div>
      <h1>{experiment?.summary ?? 'Experiments'}</h1>
      {result?.error && <p class="notice error">{result.error}</p>}
      <div class="studies">
        {result?.studies?.map((study) => (
          <StudyView key={study.title} study={study} />
        ))}
      </div>
    </main>
  );
}

function StudyView({ study }: { study: Study }): JSX.Element {
  const frame = useRef<HTMLElement>(null);
  const { width } = useSize(frame);
  const [headings, ...rows] = studyTable(study);
  return (
    <section ref={frame}>
      <h2>{study.title}</h2>
      <p class="hint">{study.method}</p>
      {width > 0 && <PictureView picture={drawPlot(study, width)} />}
      <details>
        <summary>As a table</summary>
        <table>
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading}>{heading || 'series'}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </section>
  );
}
