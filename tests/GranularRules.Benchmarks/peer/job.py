"""Times the whole job of `granular mine` and its parts, and prints Markdown tables.

The whole job is one process that loads, mines, finds all four measures and saves CSV. With --against, another build
takes turns with this one. Its files must be the same, byte for byte.
"""
from __future__ import annotations

import argparse
import filecmp
import json
import statistics
import sys
import tempfile
from pathlib import Path

import compare

PARTS = ("Whole job, s", "Count only, s", "Loading, ms", "First search, ms", "Warm search, ms", "Job's peak, MB", "Count's peak, MB")


def measure(program: list[str], name: str, out: Path) -> tuple[float, ...]:
    command = [*program, *compare.arguments(name, seed=1), "--stats"]
    out.unlink(missing_ok=True)
    _, job, job_peak = compare.run([*command, "--out", str(out)])
    lines, count, count_peak = compare.run([*command, "--count"])
    first = json.loads(lines[-1])
    warm = compare.measure(command, repeat=3 if name == "huge" else 21)
    return job, count, first["load_ms"], first["mine_ms"], warm.mine_ms, job_peak, count_peak


def table(title: str, rows: dict[str, list[str]], columns: tuple[str, ...]) -> None:
    print(f"\n| {title} | {' | '.join(columns)} |\n| --- |" + " ---: |" * len(columns))
    for name, cells in rows.items():
        print(f"| `{name}` | {' | '.join(cells)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workloads", nargs="*", default=list(compare.SETTINGS))
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--against", metavar="DLL", help="GranularRules.Cli.dll of another Release build")
    args = parser.parse_args()
    compare.build()
    programs = [compare.OURS] + ([["dotnet", args.against, "mine"]] if args.against else [])

    figures, ratios = {}, {}
    for name in args.workloads:
        with tempfile.TemporaryDirectory() as folder:
            files = [Path(folder) / f"{i}.csv" for i in range(len(programs))]
            rounds = [[measure(*run) for run in zip(programs, [name] * 2, files)] for _ in range(args.rounds)]
            if not filecmp.cmp(files[0], files[-1], shallow=False):
                sys.exit(f"{name}: the two builds saved different rules.")
        ours, *other = ([statistics.median(part) for part in zip(*runs)] for runs in zip(*rounds))
        figures[name] = [f"{value:,.2f}" if value < 10 else f"{value:,.0f}" for value in ours] + [f"{ours[0] / ours[1]:.1f}×"]
        ratios[name] = [f"{theirs / mine:.2f}×" for build in other for theirs, mine in zip(build, ours)]
    table("Workload", figures, (*PARTS, "Job over count"))
    if args.against:
        table("The other build over this one", ratios, tuple(part.split(",")[0] for part in PARTS))


if __name__ == "__main__":
    main()
