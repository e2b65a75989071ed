import 'uplot/dist/uPlot.min.css';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import UPlot from 'uplot';
import type { Curve } from '../../core/dataset.js';
import type { DatasetPage } from '../../http/routes/markets.js';
import { useApi } from '../api.js';
import { Card, Loaded } from '../parts/states.js';
import { counted } from '../parts/values.js';
import { type CurvePoints, pointsOf } from './curve-points.js';

const HEIGHT = 220;
const LINE_COLOURS = ['--accent', '--good', '--quiet', '--warn'];

function colour(name: string): string {
  return getComputedStyle(document.body).getPropertyValue(name);
}

function shade(plot: UPlot, spans: CurvePoints['gaps'], fill: string): void {
  const { ctx, bbox } = plot;
  const place = (time: number): number =>
    Math.min(Math.max(plot.valToPos(time, 'x', true), bbox.left), bbox.left + bbox.width);
  ctx.save();
  ctx.fillStyle = colour(fill);
  for (const [from, to] of spans) ctx.fillRect(place(from), bbox.top, place(to) - place(from), bbox.height);
  ctx.restore();
}

function draw(element: HTMLElement, curve: Curve, points: CurvePoints): UPlot {
  const axis = { stroke: colour('--quiet'), grid: { stroke: colour('--line'), width: 1 }, ticks: { show: false } };
  const lines = curve.values.map((label, index) => ({
    label: `${label} (${curve.unit})`,
    stroke: colour(LINE_COLOURS[index % LINE_COLOURS.length] ?? ''),
    width: 1.5,
    points: { show: false },
    paths: UPlot.paths.stepped?.({ align: 1 }),
  }));
  const shadeAll = (plot: UPlot): void => {
    shade(plot, points.estimates, '--warn-soft');
    shade(plot, points.gaps, '--bad-soft');
  };
  const day = '{YYYY}-{MM}-{DD}';
  const ticks = [
    [86_400, day],
    [60, '{HH}:{mm}', `\n${day}`, null, `\n${day}`, null, null, null, 1],
  ];
  const options: UPlot.Options = {
    width: element.clientWidth,
    height: HEIGHT,
    series: [{ label: 'time', value: `${day} {HH}:{mm}` }, ...lines],
    axes: [{ ...axis, values: ticks, space: 80 }, axis],
    hooks: { drawClear: [shadeAll] },
  };
  return new UPlot(options, [points.times, ...points.values], element);
}

function Chart({ curve, rows, more }: DatasetPage & { curve: Curve }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const points = useMemo(() => pointsOf(curve, rows), [curve, rows]);
  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    const plot = draw(element, curve, points);
    const observer = new ResizeObserver(() => plot.setSize({ width: element.clientWidth, height: HEIGHT }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [curve, points]);
  return (
    <div className="chart">
      <div ref={holder} />
      <span className="quiet">
        <i className="swatch tone-estimate" />
        {counted(points.estimates.length, 'estimate')}
        <i className="swatch tone-gap" />
        {counted(points.gaps.length, 'gap')} · Drag to zoom, and double-click to go back. Filter the table for another
        curve.{more && ` Only the first ${counted(rows.length, 'value')} are drawn.`}
      </span>
    </div>
  );
}

export function CurveView({ curve, name, path }: { curve: Curve; name: string; path: string }): ReactNode {
  const page = useApi<DatasetPage>(path);
  return (
    <Card title={`The curve of ${name}`}>
      <Loaded response={page}>{(data) => <Chart curve={curve} {...data} />}</Loaded>
    </Card>
  );
}
