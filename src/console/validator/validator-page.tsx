import { type DragEvent, type ReactNode, useState } from 'react';
import { useParameters } from '../parts/address.js';
import { FileButton, FormatChoice } from '../parts/form.js';
import { type Upload, Verdict } from './verdict.js';

export function ValidatorPage(): ReactNode {
  const [{ format = '', strict = '' }, change] = useParameters();
  const [upload, setUpload] = useState<Upload>();
  const [pasted, setPasted] = useState({ name: '', text: '' });
  const [over, setOver] = useState(false);
  const take = (name: string, content: Blob): void => setUpload({ name, content, serial: Date.now() });
  const hover = (event: DragEvent, now: boolean): void => {
    event.preventDefault();
    setOver(now);
  };
  const drop = (event: DragEvent): void => {
    hover(event, false);
    const [file] = event.dataTransfer.files;
    if (file) take(file.name, file);
  };

  return (
    <>
      <div className="heading">
        <h1>Check a file</h1>
        <p className="quiet">
          It is checked against its <a href="/formats/">published format</a>, and nothing of it is kept. The market's
          rules may still refuse it.
        </p>
      </div>
      <section
        aria-label="The file to check"
        className={over ? 'drop over' : 'drop'}
        onDragOver={(event) => hover(event, true)}
        onDragLeave={(event) => hover(event, false)}
        onDrop={drop}
      >
        <textarea
          aria-label="The file's text"
          placeholder="Drop a file here, or paste its text"
          rows={upload ? 2 : 8}
          spellCheck={false}
          value={pasted.text}
          onChange={({ target }) => setPasted({ ...pasted, text: target.value })}
        />
        <div className="row">
          <FileButton onFile={(file) => take(file.name, file)}>Choose a file</FileButton>
          <FormatChoice none="Tell the format by itself" value={format} onChange={(id) => change({ format: id })} />
          <label className="grow">
            <input
              type="checkbox"
              checked={Boolean(strict)}
              onChange={({ target }) => change({ strict: target.checked ? 'true' : '' })}
            />{' '}
            Warnings count as errors
          </label>
          <input
            aria-label="The pasted file's name"
            placeholder="The pasted file's name"
            size={34}
            value={pasted.name}
            onChange={({ target }) => setPasted({ ...pasted, name: target.value })}
          />
          <button
            type="button"
            className="primary"
            disabled={pasted.text === ''}
            onClick={() => take(pasted.name.trim() || 'pasted.txt', new Blob([pasted.text]))}
          >
            Check the text
          </button>
        </div>
      </section>
      {upload && (
        <Verdict key={`${upload.serial} ${format} ${strict}`} upload={upload} format={format} strict={strict} />
      )}
    </>
  );
}
