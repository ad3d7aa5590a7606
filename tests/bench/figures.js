// Summaries of measurements, and their units.

const RUNS = 9;

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const median = (values) => quantile(values, 0.5);
const geometricMean = (values) => values.reduce((product, value) => product * value) ** (1 / values.length);

async function medianOfRuns(measure) {
  const results = [];
  for (let run = 0; run < RUNS; run++) results.push(await measure());
  return median(results);
}

const milliseconds = (time) => `${Number(time.toPrecision(3))} ms`;
const kilobytes = (bytes) => `${(bytes / 1e3).toFixed(0)} KB`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

module.exports = { geometricMean, kilobytes, median, medianOfRuns, megabytes, milliseconds, quantile };
