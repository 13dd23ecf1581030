"""What the kernel refuses, and how it ends. Every message here goes to a kernel that the test has started."""

import subprocess
import sys

import psutil
from jupyter_client.manager import start_new_kernel
from jupyter_client.session import Session as Signer

from session import PATIENCE, Session


class Guards(Session):
    def test_it_listens_only_on_the_ports_of_its_connection_file(self):
        self.execute("1")
        kernel = psutil.Process(self.manager.provisioner.pid)
        sockets = [each for process in [kernel, *kernel.children(True)] for each in process.net_connections()]
        listening = {tuple(each.laddr) for each in sockets if each.status == psutil.CONN_LISTEN}
        self.assertEqual({("127.0.0.1", port) for port in self.manager.ports}, listening)

    def test_arguments_that_jupyter_run_adds_are_passed_over(self):
        manager, client = start_new_kernel(kernel_name=".net-csharp", startup_timeout=120, extra_arguments=["a.csx", "--debug"])
        self.addCleanup(manager.shutdown_kernel)
        self.addCleanup(client.stop_channels)
        self.assertTrue(manager.is_alive())

    def test_a_message_that_is_wrongly_signed_or_malformed_is_dropped(self):
        self.execute('var trail = "";')
        shell = self.manager.connect_shell()
        self.addCleanup(shell.close)
        for key in [b"another key", b""]:
            Signer(key=key).send(shell, "execute_request", {"code": 'trail += "wrong";'})
        shell.send_multipart([b"no delimiter"])
        shell.send_multipart([b"<IDS|MSG>", self.client.session.sign([b"["] * 4), *[b"["] * 4])

        # One socket keeps its order, so the others have been dealt with when this is answered.
        self.client.session.send(shell, "execute_request", {"code": 'trail += "right";'})
        self.assertTrue(shell.poll(PATIENCE * 1000))
        self.assertEqual("right", self.shown("trail"))

    def test_it_ends_when_jupyter_is_killed_during_an_endless_cell(self):
        jupyter = """
import time
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name=".net-csharp", startup_timeout=600)
client.execute('Console.Write("started"); while (true) System.Threading.Thread.Sleep(100);')
while client.get_iopub_msg()["msg_type"] != "stream":
    pass
print("running", flush=True)
time.sleep(600)
"""
        with subprocess.Popen([sys.executable, "-c", jupyter], stdout=subprocess.PIPE) as parent:
            self.assertEqual(b"running", parent.stdout.readline().strip())
            parent.kill()
            parent.wait()

            # The kernel has inherited the pipe, which closes when it ends.
            self.assertEqual(b"", parent.communicate(timeout=PATIENCE)[0])
