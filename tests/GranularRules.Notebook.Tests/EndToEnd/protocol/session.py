"""A kernel that lasts for the tests of one class, driven through Jupyter's own client."""

import signal
import unittest
from pathlib import Path

from jupyter_client.manager import start_new_kernel

# Long enough for a slow, busy machine. It only ends a hang.
PATIENCE = 600

# The checkout's script gives the kernel a fresh build of the library, beside the copy that it carries.
SET_UP = [
    f'#load "{Path(__file__).resolve().parents[4] / "notebooks/setup/load.csx"}"',
    "using GranularRules; using GranularRules.Data; using GranularRules.Interactive; using GranularRules.Paper;"
    "KernelSetup.Register();",
]


def text_of(messages):
    """What a reader sees in some outputs."""
    contents = [message["content"] for message in messages]
    return "".join(
        each.get("text") or each.get("evalue") or "".join(map(str, each.get("data", {}).values())) for each in contents
    )


class Session(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # A shell starts a background job with SIGINT ignored, and the kernel would inherit that.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        cls.manager, cls.client = start_new_kernel(kernel_name=".net-csharp", startup_timeout=PATIENCE)
        cls.addClassCleanup(cls.manager.shutdown_kernel)
        cls.addClassCleanup(cls.client.stop_channels)

    def execute(self, code, status="ok", on_output=lambda message: None, **options):
        """The outputs of a cell, which must end with the given status."""
        outputs = []

        def note(message):
            if message["msg_type"] not in ("status", "execute_input"):
                outputs.append(message)
                on_output(message)

        reply = self.client.execute_interactive(code, output_hook=note, timeout=PATIENCE, **options)
        self.assertEqual(status, reply["content"]["status"], text_of(outputs))
        return outputs

    def shown(self, code, status="ok", **options):
        return text_of(self.execute(code, status, **options))

    def ask(self, request, *arguments):
        return request(*arguments, reply=True, timeout=PATIENCE)["content"]
