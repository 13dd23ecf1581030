"""Jupyter's own tests of a kernel. OwnKernelTests installs the kernel and runs this file."""

import jupyter_kernel_test


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = ".net-csharp"
    language_name = "C#"
    file_extension = ".cs"

    code_hello_world = 'Console.WriteLine("hello, world");'
    code_stderr = 'Console.Error.WriteLine("trouble");'
    code_generate_error = 'throw new InvalidOperationException("no");'
    code_execute_result = [{"code": '"a" + "b"', "result": "ab"}, {"code": "6 * 7", "mime": "text/html"}]
    code_display_data = [{"code": 'display(HTML("<b>bold</b>"));', "mime": "text/html"}]
    completion_samples = [{"text": "Console.WriteL", "matches": {"WriteLine"}}]
    code_inspect_sample = "Math.Sqrt"
    complete_code_samples = ["1", "var x = 1;", "#!time\n1"]
    incomplete_code_samples = ["if (true) {", "Math.Max(1,"]
    invalid_code_samples = ["var x = );"]

    # A C# kernel has no pager, no history and no way to clear a cell.
    test_pager = test_history = test_clear_output = None

    @classmethod
    def setUpClass(cls):
        # The suite's 15 seconds are too few for a first compilation on a busy machine.
        super().setUpClass()
        cls.kc.execute("1", reply=True, timeout=600)
        cls.kc.complete("Console.", reply=True, timeout=600)
        cls.kc.inspect("Console.Write(", reply=True, timeout=600)
