"""Times the way from starting a kernel to the first chart of notebook 02, on our kernel and on the stock one.

    dotnet build -c Release src/GranularRules.Cli && dotnet tool restore
    python tests/GranularRules.Benchmarks/first_chart.py [ROUNDS]

It needs the Python of environment.yml. The kernels take turns, after one round that builds the library.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from jupyter_client.manager import start_new_kernel

ROOT = Path(__file__).resolve().parents[2]
GRANULAR = ROOT / "src/GranularRules.Cli/bin/Release/net10.0/GranularRules.Cli.dll"
STOCK = {
    "argv": "dotnet tool run dotnet-interactive -- jupyter {connection_file} --default-kernel csharp "
    "--http-local-only --http-port-range 0-0".split(),
    "display_name": "stock",
    "env": {"DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT": "1"},
}


def register(folder):
    os.environ["JUPYTER_DATA_DIR"] = folder
    subprocess.run(["dotnet", GRANULAR, "kernel", "install", "--name", "granular"], check=True, capture_output=True)
    stock = Path(folder, "kernels", "stock")
    stock.mkdir()
    (stock / "kernel.json").write_text(json.dumps(STOCK))


def first_chart(kernel, cells):
    """Seconds until the kernel answers, and until it shows a chart."""
    started = time.perf_counter()
    manager, client = start_new_kernel(kernel_name=kernel, cwd=ROOT / "notebooks", stdout=subprocess.DEVNULL)
    ready = time.perf_counter() - started
    try:
        for code in cells:
            shown = []
            reply = client.execute_interactive(code, output_hook=shown.append, timeout=600)["content"]
            if reply["status"] != "ok":
                sys.exit(f"{kernel} failed at:\n{code}\n{reply}")
            if any("granular-chart" in str(message["content"].get("data")) for message in shown):
                return ready, time.perf_counter() - started
        sys.exit("The notebook shows no chart.")
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def main(rounds=5):
    notebook = json.loads((ROOT / "notebooks/02-movielens.ipynb").read_text(encoding="utf-8"))
    cells = ["".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == "code"]
    times = {"granular": [], "stock": []}
    with tempfile.TemporaryDirectory() as folder:
        register(folder)
        for _ in range(1 + int(rounds)):
            for kernel, results in times.items():
                results.append(first_chart(kernel, cells))
    for kernel, results in times.items():
        ready, chart = zip(*results[1:])
        print(f"{kernel:9} answers after {statistics.median(ready):.2f} s; "
              f"first chart after {statistics.median(chart):.2f} s ({min(chart):.2f} to {max(chart):.2f})")


if __name__ == "__main__":
    main(*sys.argv[1:])
