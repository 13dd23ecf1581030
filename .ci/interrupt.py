"""Starts the kernel with the command in the arguments, interrupts a long call, and checks that the variables stay."""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

from jupyter_client.manager import start_new_kernel

with tempfile.TemporaryDirectory() as folder:
    # A Windows build would take this Linux process's id for a handle.
    command = ["env", "-u", "JPY_PARENT_PID", *sys.argv[1:], "kernel", "{connection_file}"]
    spec = Path(folder, "kernels", "checked", "kernel.json")
    spec.parent.mkdir(parents=True)
    spec.write_text(json.dumps({"argv": command, "display_name": "C#", "language": "C#", "interrupt_mode": "message"}))
    os.environ["JUPYTER_PATH"] = folder
    manager, client = start_new_kernel(kernel_name="checked", startup_timeout=180)


def run(code):
    reply = client.execute_interactive(code, timeout=300, output_hook=lambda message: None)["content"]
    assert reply["status"] == "ok", reply


try:
    run('#load "setup/load.csx"')
    run("using GranularRules; using GranularRules.Data; var toy = Datasets.Toy();")
    client.execute('Console.Write("started"); while (true) toy.Mine(ms: 0.2, mt: 0.2, sc: 0.5, tc: 0.5);')
    while client.get_iopub_msg(timeout=120)["msg_type"] != "stream":
        pass
    time.sleep(1)
    manager.interrupt_kernel()
    stopped = client.get_shell_msg(timeout=60)["content"]
    assert "Interrupted" in json.dumps(stopped), stopped
    run('if (toy.Source.Count != 5) throw new Exception("The variable was lost.");')
    print("The kernel started, stopped at the interrupt, and kept its variables.")
finally:
    manager.shutdown_kernel()
