"""Times `granular mine` beside the NumPy peer, checks that their rules are identical, and prints Markdown tables.

Needs Linux or macOS, the .NET SDK, NumPy, SciPy and pandas. Workloads are kept in artifacts/workloads.
"""
from __future__ import annotations

import argparse
import csv
import hashlib
import io
import json
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
CLI = ROOT / "src" / "GranularRules.Cli"
OURS = ["dotnet", str(CLI / "bin" / "Release" / "net10.0" / "GranularRules.Cli.dll"), "mine"]
PEER = [sys.executable, "-B", str(HERE / "peer.py")]

SETTINGS = {  # ms, mt, sc, tc
    "movielens": ".001 .0005 .2 .2",
    "courses": ".002 .01 .18 .11",
    "large": ".01 .01 .2 .005",
    "dense": ".01 .01 .3 .4",
    "distinct": ".01 .01 .2 .01",
    "wide": ".02 .005 .3 .01",
    "tenth": ".01 .01 .2 .005",
    "huge": ".01 .01 .2 .001",
}
TOO_BIG_FOR_THE_PEER = {"huge"}


@dataclass(frozen=True)
class Run:
    rules: int
    mine_ms: float
    seconds: float
    megabytes: float


def workload(name: str, seed: int = 1) -> Path:
    """Writes the workload unless it exists, and returns its folder."""
    folder = ROOT / "artifacts" / "workloads" / f"{name}-{seed}"
    if not (folder / "complete").exists():
        subprocess.run([sys.executable, "-B", str(HERE / "workload.py"), name, str(folder), str(seed)], check=True)
        (folder / "complete").touch()
    return folder


def arguments(name: str, seed: int) -> list[str]:
    """The options that both miners take."""
    folder = workload(name, seed)
    options = [(side, str(folder / f"{side}.csv")) for side in ("source", "target", "relation")]
    options += zip(("ms", "mt", "sc", "tc"), SETTINGS[name].split())
    options += [("multi", "genre")] if name == "movielens" else []
    return [word for option, value in options for word in ("--" + option, value)]


def environment(**extra: str) -> dict[str, str]:
    """For timed runs: leaves OpenBLAS free to choose its best kernels."""
    return {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")} | extra


def run(command: list[str], **variables: str) -> tuple[list[str], float, float]:
    """The lines of standard error, the seconds, and the peak memory in megabytes."""
    with tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, env=environment(**variables))
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - started
        errors.seek(0)
        lines = errors.read().splitlines()
    if status != 0:
        sys.exit("\n".join([" ".join(command), *lines]))
    return lines, seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure(command: list[str], repeat: int = 1, **variables: str) -> Run:
    lines, seconds, megabytes = run([*command, "--count", "--repeat", str(repeat)], **variables)
    stats = json.loads(lines[-1])
    return Run(stats["rules"], stats["mine_ms"], seconds, megabytes)


def build() -> None:
    subprocess.run(["dotnet", "build", str(CLI), "-c", "Release", "-v", "quiet", "--nologo"], check=True, stdout=sys.stderr)


def digest(command: list[str]) -> tuple[int, int]:
    """The number of rules, and a hash of their granules, sizes and matched counts that ignores their order."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdout is not None
        count = total = 0
        for row in csv.reader(io.TextIOWrapper(child.stdout, "utf-8-sig")):
            count += 1
            total += int.from_bytes(hashlib.blake2b("\0".join(row[:5]).encode(), digest_size=16).digest(), "big")
    if child.returncode != 0:
        sys.exit(f"Exit {child.returncode}: {' '.join(command)}")
    return count - 1, total


def check(name: str, options: list[str]) -> None:
    ours, peer = digest([*OURS, *options, "--format", "csv"]), digest([*PEER, *options])
    if ours != peer or ours[0] <= 0:
        sys.exit(f"{name}: the rules differ or there are none. granular has {ours[0]:,} and the peer has {peer[0]:,}.")
    print(f"{name}: {ours[0]:,} identical rules", file=sys.stderr)


def median(runs: list[Run]) -> Run:
    return Run(runs[0].rules, *(statistics.median(getattr(run, field) for run in runs) for field in ("mine_ms", "seconds", "megabytes")))


def compare(name: str, options: list[str], rounds: int) -> tuple[str, str]:
    """One row of each table. The miners take turns, so that a busy moment slows both."""
    ours, repeat = [*OURS, *options, "--stats"], 3 if name == "huge" else 9
    jobs = {
        "warm": lambda: measure(ours, repeat),
        "avx2": lambda: measure(ours, repeat, DOTNET_EnableAVX512="0"),
        "cold": lambda: measure(ours),
    }
    if name not in TOO_BIG_FOR_THE_PEER:
        jobs["peer"] = lambda: measure([*PEER, *options], 9 if name == "movielens" else 1)
    results = [{job: run() for job, run in jobs.items()} for _ in range(rounds)]
    if len({run.rules for result in results for run in result.values()}) != 1:
        sys.exit(f"{name}: the rule counts differ between runs.")
    warm, avx2, cold = (median([result[job] for result in results]) for job in ("warm", "avx2", "cold"))
    mining = f"| {name} | {warm.rules:,} | {warm.mine_ms:,.1f} | {cold.mine_ms:,.0f} |"
    process = f"| {name} | {cold.seconds:.2f} | {cold.megabytes:,.0f} |"
    if "peer" not in jobs:
        return mining + " | | |", process + " | | | |"
    peer = median([result["peer"] for result in results])
    return (
        f"{mining} {peer.mine_ms:,.0f} | {peer.mine_ms / warm.mine_ms:.0f}× | {peer.mine_ms / avx2.mine_ms:.0f}× |",
        f"{process} {peer.seconds:.2f} | {peer.megabytes:,.0f} | {peer.seconds / cold.seconds:.1f}× | {cold.megabytes / peer.megabytes:.2f} |",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workloads", nargs="*", default=list(SETTINGS), help=", ".join(SETTINGS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=3, help="timed rounds; 0 only checks the rules")
    args = parser.parse_args()
    if unknown := set(args.workloads) - set(SETTINGS):
        parser.error(f"no workload is called {', '.join(unknown)}")

    build()
    rows = []
    for name in args.workloads:
        options = arguments(name, args.seed)
        if name not in TOO_BIG_FOR_THE_PEER:
            check(name, options)
        if args.rounds > 0:
            rows.append(compare(name, options, args.rounds))
    if rows:
        import numpy, scipy
        sdk = subprocess.run(["dotnet", "--version"], check=True, capture_output=True, text=True).stdout.strip()
        print(f"{os.cpu_count()} {platform.machine()} cores, .NET SDK {sdk}, NumPy {numpy.__version__}, SciPy {scipy.__version__}, seed {args.seed}\n")
        print("| Workload | Rules | Engine, ms | First call, ms | Peer, ms | Ratio | With AVX2 only |\n| --- |" + " ---: |" * 6)
        print(*(row[0] for row in rows), sep="\n")
        print("\n| Workload | Process, s | Peak, MB | Peer, s | Peer, MB | Faster | Memory |\n| --- |" + " ---: |" * 6)
        print(*(row[1] for row in rows), sep="\n")


if __name__ == "__main__":
    main()
