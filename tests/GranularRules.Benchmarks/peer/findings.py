"""The default test of docs/discover.md in NumPy: an independent answer and a speed baseline.

Reads the same clean CSV as peer.py. Prints one row for each candidate pair, strongest first, and the
seconds that the test took to standard error. The p-values are corrected over all candidates (max-T).
The column `role` is "finding", "echo" or empty.
"""
import argparse
import csv
import sys
import time
from fractions import Fraction

import numpy as np

sys.dont_write_bytecode = True
import peer


def correlation(links, source_links, target_links, total):
    """The fourth-corner correlation of every pair. It is 0 where a granule holds no link or every link."""
    spread = np.sqrt(np.outer(source_links * (total - source_links), target_links * (total - target_links)))
    return (links * total - np.outer(source_links, target_links)) / np.where(spread > 0, spread, np.inf)


def one_side(members, relation, others, permutations, random):
    """Permutes one side's attribute rows. Returns each pair's r less its mean, its spread, and each draw's greatest z."""
    counts = np.asarray(relation @ others)
    degrees = np.asarray(relation.sum(axis=1)).ravel()
    target_links, total = counts.sum(axis=0, dtype=float), degrees.sum(dtype=float)

    def statistic(rows):
        return correlation((rows.T @ counts).astype(float), (degrees @ rows).astype(float), target_links, total)

    draws = np.empty((permutations + 1, members.shape[1], others.shape[1]), np.float32)
    draws[0] = statistic(members)
    for draw in draws[1:]:
        draw[:] = statistic(members[random.permutation(len(members))])
    spread = draws.std(axis=0)
    draws -= draws.mean(axis=0)
    departure = draws[0].copy()
    draws /= np.where(spread > 1e-9, spread, np.inf)
    return departure, spread, np.sort(draws[1:].reshape(permutations, -1).max(axis=1))


def crossed_spread(of_sources, of_targets, relation):
    """Both sides' variances, less the part that single links add to each."""
    shares = relation.astype(float) / relation.nnz
    d, e = (np.asarray(shares.sum(axis=axis)).ravel() for axis in (1, 0))
    shared = 1 / relation.nnz - 2 * d.dot(shares.dot(e)) + d.dot(d) * e.dot(e)
    both = np.sqrt(np.clip(of_sources**2 + of_targets**2 - shared, 0, None))
    return np.max([both, of_sources, of_targets], axis=0)


def verdict(departure, spread, greatest, alpha):
    """One side's corrected p for each pair, and its z over the z that passes."""
    z = np.divide(departure, spread, out=np.zeros_like(spread), where=spread > 1e-9)
    beaten = np.searchsorted(greatest, z - 1e-6)
    return 1 - beaten / (len(greatest) + 1), z / greatest[len(greatest) - round(alpha * (len(greatest) + 1))]


def link_correlation(members, degrees):
    """The correlation of each two granules of one side, with each object weighted by its links."""
    weights = degrees / degrees.sum()
    centred = members - weights @ members
    covariance = (centred * weights[:, None]).T @ centred
    spread = np.sqrt(np.maximum(np.diag(covariance), 1e-300))
    return covariance / np.outer(spread, spread)


def lead_findings(r, headroom, correlation_with):
    """Takes the greatest r, discounts the others by what it explains, and repeats while some pair keeps its headroom."""
    left, variance, factors, leads = r.astype(float), np.ones(len(r)), [], []
    while len(r):
        conditional = np.where(variance > 1e-6, left / np.sqrt(np.maximum(variance, 1e-6)), 0)
        kept = np.clip(conditional / np.where(r > 0, r, np.inf), 0, 1)
        standing = np.where(kept * headroom >= 1 - 1e-9, kept * r, 0)
        lead = int(np.argmax(standing))
        if standing[lead] <= 0:
            break
        factor = (correlation_with(lead) - sum(f * f[lead] for f in factors)) / np.sqrt(variance[lead])
        left, variance = left - factor * conditional[lead], variance - factor**2
        factors.append(factor)
        leads.append(lead)
    return leads


def side(path, coverage, length, args):
    keys, items = peer.read_table(path, args.flags, args.multi)
    labels, _, bits = peer.granules(items, len(keys), coverage)
    kept = [i for i, label in enumerate(labels) if label.count(" & ") < length]
    members = np.unpackbits(bits[kept], axis=1, count=len(keys)).T.astype(np.float32, order="C")
    return keys, [labels[i] for i in kept], members


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("source", "target", "relation"):
        parser.add_argument("--" + name, required=True)
    for name in ("ms", "mt"):
        parser.add_argument("--" + name, required=True, type=Fraction)
    for name in ("flags", "multi"):
        parser.add_argument("--" + name, default=[], type=lambda text: text.split(","))
    parser.add_argument("--max-length", type=int, default=99)
    parser.add_argument("--permutations", type=int, default=999)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--alpha", type=float, default=0.05)
    args = parser.parse_args()

    source_keys, source_labels, sources = side(args.source, args.ms, args.max_length, args)
    target_keys, target_labels, targets = side(args.target, args.mt, args.max_length, args)
    relation = peer.read_relation(args.relation, source_keys, target_keys)

    started, random = time.perf_counter(), np.random.default_rng(args.seed)
    by_source = one_side(sources, relation, targets, args.permutations, random)
    by_target = [part.T for part in one_side(targets, relation.T.tocsr(), sources, args.permutations, random)]
    spread = crossed_spread(by_source[1], by_target[1], relation)
    p_source, z_source = verdict(by_source[0], spread, by_source[2], args.alpha)
    p_target, z_target = verdict(by_target[0], spread, by_target[2], args.alpha)
    print(f"{time.perf_counter() - started:.3f}", file=sys.stderr)

    counts = np.asarray(relation @ targets, float)
    links, total = sources.T @ counts, float(relation.nnz)
    source_links, target_links = np.asarray(relation.sum(axis=1), float).ravel() @ sources, counts.sum(axis=0)
    expected, r = np.outer(source_links, target_links) / total, correlation(links, source_links, target_links, total)

    z = np.minimum(z_source, z_target)
    rows, columns = np.nonzero(np.maximum(p_source, p_target) <= args.alpha)
    among_sources = link_correlation(sources, np.asarray(relation.sum(axis=1), float).ravel())
    among_targets = link_correlation(targets, np.asarray(relation.sum(axis=0), float).ravel())
    leads = lead_findings(r[rows, columns], z[rows, columns],
                          lambda i: among_sources[rows[i], rows] * among_targets[columns[i], columns])
    roles = {at: "finding" if i in leads else "echo" for i, at in enumerate(zip(rows, columns))}

    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(["source", "target", "links", "expected", "r", "p_source", "p_target", "role"])
    for flat in np.argsort(-z, axis=None, kind="stable"):
        s, t = at = np.unravel_index(flat, r.shape)
        out.writerow([source_labels[s], target_labels[t], int(links[at]), expected[at], r[at],
                      p_source[at], p_target[at], roles.get(at, "")])


if __name__ == "__main__":
    main()
