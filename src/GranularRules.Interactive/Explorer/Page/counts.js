// Unpacks what CountPacker.cs wrote, into the exact trade-off curve of every candidate rule.

/** A function that returns the next number of a text in Elias's gamma code, six bits to a character. */
function gammaReader(text) {
  const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
  let at = 0,
    bits = 0,
    left = 0;
  function bit() {
    if (left === 0) {
      if (at === text.length) throw new Error("The explorer's counts are cut short. Run the cell again.");
      bits = digits.indexOf(text[at++]);
      left = 6;
    }
    return (bits >> --left) & 1;
  }
  return () => {
    let places = 0,
      number = 1;
    while (bit() === 0) places++;
    while (places-- > 0) number = number * 2 + bit();
    return number;
  };
}

/** One group's histogram, as a number of links, then how many objects have it, and so on. */
function readHistogram(next, size) {
  const pairs = [];
  for (let left = size, links = -1; left > 0;) {
    links += next();
    const objects = left > 1 ? next() : 1;
    pairs.push(links, objects);
    left -= objects;
  }
  return pairs;
}

/**
 * For one target granule, the steps of every source granule end to end: at least links[i] links are held by objects[i]
 * objects.
 */
function readColumn(next, groupSizes, groupsOfSource, targetSize) {
  const histograms = groupSizes.map(size => readHistogram(next, size));
  const sum = new Int32Array(targetSize + 1),
    starts = [0],
    links = [],
    objects = [];
  for (const groups of groupsOfSource) {
    let most = 0;
    for (const group of groups) {
      const pairs = histograms[group];
      for (let i = 0; i < pairs.length; i += 2) sum[pairs[i]] += pairs[i + 1];
      most = Math.max(most, pairs[pairs.length - 2]);
    }
    for (let count = most, atLeast = 0; count > 0; count--) {
      if (sum[count] === 0) continue;
      links.push(count);
      objects.push((atLeast += sum[count]));
    }
    sum.fill(0, 0, most + 1);
    starts.push(links.length);
  }
  return { starts: Int32Array.from(starts), links: Int32Array.from(links), objects: Int32Array.from(objects) };
}

/** The data with its counts unpacked. `s` and `t` are indices into the two lists of granules. */
function unpack(data) {
  const side = ({ granules, ...rest }) => ({
    ...rest,
    ...granules,
    bySize: granules.sizes.map((_, i) => i).sort((a, b) => granules.sizes[b] - granules.sizes[a]),
  });
  const source = side(data.source),
    target = side(data.target),
    next = gammaReader(data.packed);
  const groupSizes = Array.from({ length: next() - 1 }, next);
  const groupsOfSource = source.sizes.map(() => {
    let group = -1;
    return Array.from({ length: next() }, () => (group += next()));
  });
  const columns = target.sizes.map(size => readColumn(next, groupSizes, groupsOfSource, size));

  return {
    ...data,
    source,
    target,

    /** The number of objects in the source granule with at least this many links into the target granule. */
    matched(s, t, least) {
      const { starts, links, objects } = columns[t];
      let i = starts[s + 1] - 1;
      while (i >= starts[s] && links[i] < least) i--;
      return i < starts[s] ? 0 : objects[i];
    },

    /** The paper's K: the most links that each of at least this many objects has. */
    reach(s, t, least) {
      const { starts, links, objects } = columns[t];
      let i = starts[s];
      while (i < starts[s + 1] && objects[i] < least) i++;
      return i < starts[s + 1] ? links[i] : 0;
    },

    /** The corners of the trade-off curve, most links first. */
    steps(s, t) {
      const { starts, links, objects } = columns[t];
      return Array.from(links.subarray(starts[s], starts[s + 1]), (count, i) => ({
        links: count,
        matched: objects[starts[s] + i],
      }));
    },
  };
}
