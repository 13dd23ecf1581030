"""Checks `granular discover` against the NumPy test, times both in one run, and prints Markdown tables."""
from __future__ import annotations

import argparse
import csv
import json
import math
import statistics
import subprocess
import sys

import compare

OURS = [*compare.OURS[:-1], "discover"]
PEER = [sys.executable, "-B", str(compare.HERE / "findings.py")]
PAPER = ["--ms", ".08", "--mt", ".01"]


def tables(name: str) -> list[str]:
    """The workload's options without its four thresholds."""
    words = compare.arguments(name, seed=1)
    return words[:6] + words[14:]


def pairs(command: list[str]) -> dict[tuple[str, str], dict[str, str]]:
    rows = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    return {(row["source"], row["target"]): row for row in csv.DictReader(rows)}


def check(options: list[str]) -> None:
    ours, peer = pairs([*OURS, *options, "--all", "--format", "csv"]), pairs([*PEER, *options])
    if not ours or ours.keys() != peer.keys():
        sys.exit(f"The candidates differ: granular has {len(ours):,} and the peer has {len(peer):,}.")
    for pair, row in ours.items():
        for column in ("links", "expected", "r"):
            if not math.isclose(float(row[column]), float(peer[pair][column]), rel_tol=1e-9, abs_tol=1e-12):
                sys.exit(f"{column} of {pair} is {row[column]}, but the peer has {peer[pair][column]}.")

    # The two use different draws. A pair that only one of them passes must be near alpha in the other.
    def worse(row: dict[str, str]) -> float:
        return max(float(row["p_source"]), float(row["p_target"]))

    disputed = [pair for pair in ours if bool(ours[pair]["role"]) != bool(peer[pair]["role"])]
    if far := [pair for pair in disputed if max(worse(ours[pair]), worse(peer[pair])) > 0.12]:
        sys.exit(f"The verdicts differ by more than the draws explain: {far}")
    passing = [sum(bool(row["role"]) for row in rows.values()) for rows in (ours, peer)]
    print(f"{len(ours):,} identical pairs. {passing[0]} pass here and {passing[1]} in the peer; {len(disputed)} differ.")


def ours(options: list[str], repeat: int) -> tuple[dict[str, float], float]:
    errors, _, megabytes = compare.run([*OURS, *options, "--stats", "--count", "--repeat", str(repeat)])
    return json.loads(errors[-1]), megabytes


def race(options: list[str], rounds: int) -> None:
    times = []
    for _ in range(rounds):
        peer_ms = 1000 * float(compare.run([*PEER, *options])[0][-1])
        times.append((ours(options, 21)[0]["test_ms"], ours(options, 1)[0]["test_ms"], peer_ms))
    warm, first, peer = (statistics.median(column) for column in zip(*times))
    print("\n| Warm, ms | First call, ms | Peer, ms | Warm ratio | First call's ratio |\n|" + " ---: |" * 5)
    print(f"| {warm:.1f} | {first:.0f} | {peer:.0f} | {peer / warm:.0f}× | {peer / first:.1f}× |")

    print("\n| Workload | Candidates | Findings | Test, s | Peak, MB |\n| --- |" + " ---: |" * 4)
    for name in ("movielens", "courses", "large"):
        stats, megabytes = ours(tables(name), 1)
        print(f"| `{name}` | {stats['candidates']:,} | {stats['findings']} | {stats['test_ms'] / 1000:.2f} | {megabytes:,.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="timed rounds; 0 only checks the figures")
    rounds = parser.parse_args().rounds
    compare.build()
    options = [*tables("movielens"), *PAPER]
    check(options)
    if rounds > 0:
        race(options, rounds)


if __name__ == "__main__":
    main()
