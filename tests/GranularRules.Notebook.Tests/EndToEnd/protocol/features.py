"""What a user does in a running kernel."""

import os
import signal
from pathlib import Path

from session import PATIENCE, SET_UP, Session, text_of

# The paper's algorithm on this data takes many seconds.
LONG_SEARCH = "Sandwich.Mine(courses, new(0.01, 0.01, 0.9, 0.5))"


class Features(Session):
    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        for code in [*SET_UP, "var toy = Datasets.Toy();"]:
            cls.client.execute(code, reply=True, timeout=PATIENCE)

    def test_interrupt_stops_a_search_and_keeps_the_earlier_result(self):
        self.execute("var courses = Datasets.SyntheticCourses(); var run = Sandwich.Mine(toy, new(0.4, 0.3, 1, 1));")
        by_signal = [lambda: self.manager.signal_kernel(signal.SIGINT)] if os.name == "posix" else []
        for interrupt in [self.manager.interrupt_kernel, *by_signal]:
            def on_output(message):
                if "<progress" in text_of([message]):
                    interrupt()

            self.assertIn("Interrupted.", self.shown(f"var run = {LONG_SEARCH};", "error", on_output=on_output))
            self.assertEqual("16 16", self.shown('$"{run.Rules.Count} {toy.Mine(0.4, 0.3, 1, 1).Count}"'))

    def test_interrupt_of_the_users_own_loop_says_what_to_do(self):
        def on_output(message):
            if "looping" in text_of([message]):
                self.manager.interrupt_kernel()
            if "restart the kernel" in text_of([message]):
                Path("enough").touch()

        loop = 'Console.Write("looping"); while (!System.IO.File.Exists("enough")) System.Threading.Thread.Sleep(20);'
        self.assertIn("restart the kernel", self.shown(loop, on_output=on_output))

    def test_interrupt_stops_a_loop_that_prints_on_any_thread(self):
        loop = 'for (var i = 0L; ; i++) Console.WriteLine(i);'
        on_a_thread = f"var printer = new System.Threading.Thread(() => {{ {loop} }}); printer.Start(); printer.Join();"
        for code, status in [(loop, "error"), (on_a_thread, "ok")]:
            text = self.shown(code, status, on_output=lambda message: "0\n1\n" in text_of([message]) and self.manager.interrupt_kernel())
            self.assertEqual(status == "error", "Interrupted." in text)
            self.assertEqual("kept", self.shown('toy is null ? "lost" : "kept"'))

    def test_a_mistake_during_an_interrupt_is_shown_as_itself(self):
        code = "try { input(); } catch (Exception) { } (new int[0])[1]"
        text = self.shown(code, "error", allow_stdin=True, stdin_hook=lambda request: self.manager.interrupt_kernel())
        self.assertIn("IndexOutOfRange", text)

    def test_printed_text_is_not_kept(self):
        def megabytes():
            return int(self.shown('$"{GC.GetTotalMemory(true) >> 20}"'))

        before = megabytes()
        self.execute("for (var i = 0; i < 300_000; i++) Console.WriteLine(i);")
        self.assertLess(megabytes() - before, 40)

    def test_user_expressions_are_answered_each_for_itself(self):
        asked = {"sum": '$"{seven + 1}"', "wrong": "nothing"}
        values = self.client.execute_interactive("var seven = 7;", user_expressions=asked, timeout=PATIENCE)["content"]["user_expressions"]
        self.assertEqual(("ok", "8", "error"), (values["sum"]["status"], values["sum"]["data"]["text/plain"], values["wrong"]["status"]))

    def test_a_failed_silent_request_aborts_nothing(self):
        self.client.execute("System.Threading.Thread.Sleep(300); throw new Exception();", silent=True)
        self.client.execute("1")
        statuses = [self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"] for _ in range(2)]
        self.assertEqual(["error", "ok"], statuses)

    def test_completion_hides_plumbing_but_not_the_calls_that_it_holds(self):
        members = self.ask(self.client.complete, "toy.")["matches"]
        self.assertIn("Discover", members)
        self.assertNotIn("GetHashCode", members)
        self.assertIn("GetHashCode", self.ask(self.client.complete, "toy.G")["matches"])
        types = self.ask(self.client.complete, "Discover")["matches"]
        self.assertIn("DiscoveryOptions", types)
        self.assertNotIn("Discoveries", types)

    def test_completion_is_plain_text_at_the_right_place(self):
        reply = self.ask(self.client.complete, "/* \N{PILE OF POO} */ toy.Min")
        self.assertEqual((["Mine"], 12, 15), (reply["matches"], reply["cursor_start"], reply["cursor_end"]))
        self.assertIn("Select", self.ask(self.client.complete, "toy.Source.Keys.")["matches"])
        self.assertEqual(["#!time"], self.ask(self.client.complete, "#!ti")["matches"])

    def test_inspection_shows_the_signature_and_its_documentation(self):
        for code in ["toy.Mine", "toy.Mine(", "var rules = toy.Mine(0.4, 0.3, "]:
            text = self.ask(self.client.inspect, code)["data"]["text/plain"]
            self.assertRegex(text, r"(?s)RuleSet Mmer\.Mine\(.*\n.*rule", code)
        self.assertIn("double ms, double mt", text)
        text = self.ask(self.client.inspect, "Plot.Lines(")["data"]["text/plain"]
        self.assertRegex(text, r"(?s)Lines<T>\(IEnumerable<T> rows.*rows: One row a point")
        for code in ["", "nonesuch", "1 + "]:
            self.assertFalse(self.ask(self.client.inspect, code)["found"], code)

    def test_comm_info_has_a_reply(self):
        self.assertEqual({}, self.ask(self.client.comm_info)["comms"])

    def test_prompts_are_answered(self):
        def answer(request):
            self.client.input(f"{request['content']['prompt']}{request['content']['password']} ")

        code = 'input("a") + password("b").GetClearTextPassword() + await GetInputAsync("c")'
        self.assertEqual("aFalse bTrue cFalse ", self.shown(code, allow_stdin=True, stdin_hook=answer))
        code = '#!set --name d --value @input:"d"\nd'
        self.assertEqual("dFalse ", self.shown(code, allow_stdin=True, stdin_hook=answer))
        self.assertIn("nobody to ask", self.shown("input()", "error", allow_stdin=False))

    def test_a_prompt_can_be_interrupted(self):
        def interrupt(request):
            self.manager.interrupt_kernel()

        self.assertIn("Interrupted.", self.shown("input()", "error", allow_stdin=True, stdin_hook=interrupt))

    def test_a_display_is_updated_from_its_own_cell_and_from_a_later_one(self):
        self.execute("using Microsoft.DotNet.Interactive;")
        code = 'var label = KernelInvocationContext.Current.Display("a", "text/plain");'
        outputs = self.execute(code + 'label.Update("b");') + self.execute('label.Update("c");')
        self.assertEqual(["display_data"] + 2 * ["update_display_data"], [each["msg_type"] for each in outputs])
        self.assertEqual(1, len({each["content"]["transient"]["display_id"] for each in outputs}))
        self.assertEqual("abc", text_of(outputs))

    def test_magic_commands(self):
        Path("part.csx").write_text('var imported = "from a file";')
        expected = {
            "#!time\n1": "Wall time",
            "var counted = 1;\n#!who": "counted",
            "#!lsmagic": "#!markdown",
            "#!about": ".NET Interactive",
            "#!markdown\n**bold**": "<strong>bold</strong>",
            "#!html\n<i>x</i>": "<i>x</i>",
            "#!js\nconsole.log(1)": "console.log(1)",
            "#!value --name kept\nsome text\n#!csharp\n#!share --from value kept\nkept": "some text",
            "#!import part.csx\nimported": "from a file",
        }
        for code, text in expected.items():
            with self.subTest(code):
                self.assertIn(text, self.shown(code))
        self.assertIn("--stock-kernel", self.shown("#!fsharp\nlet x = 1", "error"))

    def test_errors_and_warnings(self):
        self.assertIn("CS0103", self.shown("nonesuch", "error"))
        self.assertIn("(2,7): warning CS0168", self.shown("void Unused() {\n  int never; }"))
        self.assertNotIn("warning", self.shown("int Once() { for (;;) { return 1; } }"))
        self.execute('var share = double.Parse("x");', "error")
        self.assertIn("`share` was never set", self.shown("share + 1"))
        mistake = self.execute("toy.Mine(8, 0.3, 1, 1)", "error")[-1]["content"]
        self.assertNotIn("   at ", "".join(mistake["traceback"]))
        bug = self.execute("int Half(int[] all) => all[2]; Half([])", "error")[-1]["content"]
        self.assertIn("in Half, line 1", "".join(bug["traceback"]))

    def test_cells_that_wait_behind_a_failure_do_not_run(self):
        self.client.execute('input(); throw new Exception("no");', allow_stdin=True)
        self.client.execute("toy = null;")
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.client.input("")
        replies = [self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"] for _ in range(2)]
        self.assertEqual(["error", "aborted"], replies)
        self.assertEqual("Toy", self.shown("toy.Name"))

    def test_cells_that_wait_behind_an_interrupt_do_not_run(self):
        self.client.execute("try { input(); } catch (Exception) { }", allow_stdin=True)
        self.client.execute("toy = null;")
        self.client.get_stdin_msg(timeout=PATIENCE)
        self.manager.interrupt_kernel()
        self.client.get_shell_msg(timeout=PATIENCE)
        self.assertEqual("aborted", self.client.get_shell_msg(timeout=PATIENCE)["content"]["status"])

    def test_half_a_character_is_replaced(self):
        self.assertEqual("a\ufffdb\ufffd", self.shown(r'Console.Write("a\ud83d"); "b\ud83d"'))

    def test_much_console_text_arrives_whole(self):
        text = self.shown("for (var i = 0; i < 20000; i++) Console.WriteLine(i);")
        self.assertEqual([str(i) for i in range(20000)], text.split())
