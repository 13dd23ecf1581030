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
PAPER = ["--ms", ".08", "--mt", ".01"]


def tables(name: str, relation: str = "relation") -> list[str]:
    folder = compare.workload(name)
    files = ["--source", folder / "source.csv", "--target", folder / "target.csv", "--relation", folder / f"{relation}.csv"]
    return [str(word) for word in files] + (["--multi", "genre"] if name == "movielens" else [])


def weighted(name: str) -> list[str]:
    """The workload with a made-up fractional weight on each link."""
    folder = compare.workload(name)
    if not (folder / "weighted.csv").exists():
        with open(folder / "relation.csv") as links, open(folder / "weighted.csv", "w") as out:
            out.writelines(f"{line.rstrip()},{'weight' if i == 0 else 0.5 + i % 7}\n" for i, line in enumerate(links))
    return [*tables(name, "weighted"), "--weight", "weight"]


def pairs(command: list[str]) -> dict[tuple[str, str], dict[str, str]]:
    rows = subprocess.run(command, check=True, capture_output=True, text=True).stdout.splitlines()
    return {(row["source"], row["target"]): row for row in csv.DictReader(rows)}


def check(peer_program: list[str], options: list[str]) -> None:
    ours, peer = pairs([*OURS, *options, "--all", "--format", "csv"]), pairs([*peer_program, *options])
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
    if far := [pair for pair in disputed if max(worse(ours[pair]), worse(peer[pair])) > 0.2]:
        sys.exit(f"The verdicts differ by more than the draws explain: {far}")
    passing = [sum(bool(row["role"]) for row in rows.values()) for rows in (ours, peer)]
    print(f"{len(ours):,} identical pairs. {passing[0]} pass here and {passing[1]} in the peer; {len(disputed)} differ.")


def timed(program: list[str], options: list[str], repeat: int = 1) -> tuple[float, float]:
    """The seconds of the test alone, and the peak memory in megabytes."""
    errors, _, megabytes = compare.run([*program, *options, "--stats", "--count", "--repeat", str(repeat)])
    return json.loads(errors[-1])["test_ms"] / 1000, megabytes


def medians(rounds: int, measure) -> list[float]:
    """Each round measures everything once, so that a busy moment slows all alike."""
    return [statistics.median(column) for column in zip(*(measure() for _ in range(rounds)))]


def race(peer_program: list[str], options: list[str], rounds: int) -> None:
    def measure():
        return timed(OURS, options, 41)[0], timed(OURS, options)[0], float(compare.run([*peer_program, *options])[0][-1])

    warm, first, peer = (1000 * seconds for seconds in medians(rounds, measure))
    print("\n| Warm, ms | First call, ms | Peer, ms | Warm ratio | First call's ratio |\n|" + " ---: |" * 5)
    print(f"| {warm:.1f} | {first:.0f} | {peer:.0f} | {peer / warm:.0f}× | {peer / first:.1f}× |")


def workloads(other: str | None, rounds: int) -> None:
    print("\n| Workload | Test, s | Peak, MB | With weights | The other build | Its peak, MB |\n| --- |" + " ---: |" * 5)
    for name in ("movielens", "courses", "large"):
        def measure():
            theirs = timed(["dotnet", other, "discover"], tables(name)) if other else (math.nan, math.nan)
            return *timed(OURS, tables(name)), timed(OURS, weighted(name))[0], *theirs

        seconds, peak, weights, their_seconds, their_peak = medians(1 if name == "large" else rounds, measure)
        print(f"| `{name}` | {seconds:.2f} | {peak:,.0f} | {weights / seconds:.2f}× | {their_seconds / seconds:.1f}× | {their_peak:,.0f} |")


def many_granules(rounds: int) -> None:
    """Whole processes, with the 200,000 granules on either side."""
    forward = tables("answers")
    backward = [forward[0], forward[3], forward[2], forward[1], *forward[4:], "--relation-source", "target", "--relation-target", "source"]
    mining = "--ms .02 --mt .02 --sc .5 --tc .5 --source-max-length 2 --target-max-length 2 --count".split()
    print("\n| Many granules | mine, s | discover, s | Ratio | Peak, MB |\n| --- |" + " ---: |" * 4)
    for side, options in (("Of sources", forward), ("Of targets", backward)):
        def measure():
            return compare.run([*compare.OURS, *options, *mining])[1], *compare.run([*OURS, *options, "--permutations", "19"])[1:]

        mine, discover, peak = medians(rounds, measure)
        print(f"| {side} | {mine:.2f} | {discover:.1f} | {discover / mine:.0f}× | {peak:,.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5, help="timed rounds; 0 only checks the figures")
    parser.add_argument("--against", metavar="DLL", help="GranularRules.Cli.dll of another Release build")
    parser.add_argument("--peer", metavar="SCRIPT", default=str(compare.HERE / "findings.py"), help="another test with the same options")
    args = parser.parse_args()
    compare.build()
    peer_program = [sys.executable, "-B", args.peer]
    options = [*tables("movielens"), *PAPER]
    check(peer_program, options)
    if args.rounds > 0:
        race(peer_program, options, args.rounds)
        workloads(args.against, args.rounds)
        many_granules(args.rounds)


if __name__ == "__main__":
    main()
