import { council, NOVEMBER_3, network } from './made-up.mjs';
import { gridpost, race, shown } from './workshop.mjs';

function growth(work, [large, small]) {
  const result = `${(large / small).toFixed(1)}x the time`;
  return {
    work,
    ours: shown(large),
    against: `a tenth of it: ${shown(small)}`,
    result,
    target: 'at most 12x',
    met: large <= small * 12,
  };
}

export function* duosBill(shop) {
  const bill = ({ home, submit }) => {
    gridpost(...submit);
    return () => gridpost('duos', 'bill', '--month', '2026-10', '--home', shop.copyOf(home), '--now', NOVEMBER_3);
  };
  yield growth(
    "A month's DUoS bill for 2,000 interval points",
    race([2000, 200].map((points) => bill(network(shop, points)))),
  );
}

export function* roll(shop) {
  const load =
    ({ home, submit }) =>
    () =>
      gridpost(...submit, '--home', shop.copyOf(home), '--now', NOVEMBER_3);
  yield growth(
    'A roll of 500,000 valuations',
    race([500_000, 50_000].map((properties) => load(council(shop, properties)))),
  );
}
