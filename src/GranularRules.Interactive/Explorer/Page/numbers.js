// Thresholds and numbers, read and written as the library does.

/** Thresholds.LeastCount, step for step: the fewest of `total` objects that meet a threshold. */
function leastCount(threshold, total) {
  let count = Math.ceil((threshold - 1e-12) * total);
  const widenedFloat = Math.fround(threshold) === threshold && !Number.isInteger(threshold * 65536);
  if (widenedFloat && Math.fround((count - 1) / total) === threshold) count--;
  return Math.max(count, 1);
}

/** Reads 0.08, 0,08, 8% or 2/25. Anything else is NaN. */
function parseShare(text) {
  const typed = text.replace(/\s/g, '').replaceAll(',', '.');
  if (/^(\d+\.?\d*|\.\d+)%$/.test(typed)) return Number(typed.replace('%', 'e-2'));
  if (/^\d+\.?\d*\/\d+\.?\d*$/.test(typed))
    return typed
      .split('/')
      .map(Number)
      .reduce((part, whole) => part / whole);
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(typed) ? Number(typed) : NaN;
}

/** The highest value of three significant digits that is not above a positive value. */
function roundDown(value) {
  const [digits, power] = value.toExponential(14).split('e');
  return Number(`${digits.slice(0, 4)}e${power}`);
}

const wholeNumbers = new Intl.NumberFormat('en-US');
const whole = count => wholeNumbers.format(count);
const plural = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A ratio rounded down to three decimals, or as many more as it takes to show that it is not zero. */
function share(part, total) {
  let decimals = 3;
  while (part > 0 && part * 10 ** decimals < total) decimals++;
  return (Math.floor((part * 10 ** decimals) / total) / 10 ** decimals).toFixed(decimals);
}

/** A ratio as a percentage, rounded down so that "at least" stays true. */
function percent(part, total) {
  const decimal = share(part, total);
  return `${(decimal * 100).toFixed(decimal.length - 4).replace(/\.0$/, '')}%`;
}

/** How many of an ascending list are at most `value`. */
function countUpTo(ascending, value) {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
