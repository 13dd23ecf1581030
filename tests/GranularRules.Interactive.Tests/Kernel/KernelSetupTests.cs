using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET.Interactive;

namespace GranularRules.Interactive.Tests;

public class KernelSetupTests
{
    private static readonly RuleSet Rules = Examples.Toy.Mine(0.4, 0.3, 1, 1);

    public KernelSetupTests() => KernelSetup.Register();

    [Fact]
    public void Register_Again_AddsNothing()
    {
        var before = Formatter.RegisteredFormatters().Count();
        KernelSetup.Register();
        Assert.Equal(before, Formatter.RegisteredFormatters().Count());
    }

    [Fact]
    public void Register_EveryKindOfValue_DisplaysAsItDoesWithNoKernel()
    {
        Assert.All(DisplayTests.Values(Rules), value =>
            Assert.Equal(Show.ToHtml(value), value.ToDisplayString("text/html"))
        );
        Assert.All(DisplayTests.Values(Rules).SkipLast(1), value =>
        {
            Assert.Equal(["text/html", "text/plain"], Formatter.GetPreferredMimeTypesFor(value.GetType()));
            Assert.Equal(Show.ToText(value), value.ToDisplayString("text/plain"));
        });
    }

    [Fact]
    public void Register_OtherValues_AreLeftToTheKernelWithOursAsOneLine()
    {
        Assert.DoesNotContain("granular", new List<string> { "a" }.ToDisplayString("text/html"));
        Assert.DoesNotContain("granular", new List<Version> { new(1, 0) }.ToDisplayString("text/html"));
        Assert.Contains("[ pear, plum ]", new List<string> { "pear", "plum" }.ToDisplayString("text/html"));
        Assert.Contains("<table>", new List<Uri> { new("file:///pear") }.ToDisplayString("text/html"));
        var nested = new { First = Rules[0], Examples.Toy }.ToDisplayString("text/html");
        Assert.Contains("<td>Toy: 5 customers, 6 products, 17 links</td>", nested);
        Assert.DoesNotContain("granular", nested);
    }

    [Fact]
    public void Register_AnyValue_HasAPlainFormToo()
    {
        static string[] Forms(object value) => [.. FormattedValue.CreateManyFromObject(value).Select(f => f.MimeType)];
        object[] values = [641, 0.5, true, (1, "a"), new { A = 1 }, new List<int> { 1 }, new List<string> { "a" }];

        Assert.All(values, value => Assert.Equal(["text/html", "text/plain"], Forms(value)));
        Assert.Equal("641", FormattedValue.CreateManyFromObject(641)[1].Value);
        Assert.Equal("[ pear, plum ]", new List<string> { "pear", "plum" }.ToDisplayString("text/plain"));
    }

    [Fact]
    public void Register_AQuery_RunsOnceForBothForms()
    {
        var calls = 0;
        var query = Enumerable.Range(0, 2).Select(_ => new { Call = ++calls });

        var forms = FormattedValue.CreateManyFromObject(query);

        Assert.Equal("Call\n   1\n   2", forms[1].Value);
        Assert.Equal(2, calls);
    }

    [Fact]
    public void Register_AQueryOfPlainValues_RunsOnceAndMayHaveNoEnd()
    {
        var calls = 0;

        var numbers = FormattedValue.CreateManyFromObject(Enumerable.Range(0, 2).Select(_ => ++calls));
        var words = FormattedValue.CreateManyFromObject(Enumerable.Range(0, 2).Select(_ => $"w{++calls}"));
        var endless = FormattedValue.CreateManyFromObject(Enumerable.InfiniteSequence(7, 1).Select(n => -n));
        var rules = FormattedValue.CreateManyFromObject(Rules.Where(rule => rule.Sconf > 0));

        Assert.All(numbers, form => Assert.Contains("[ 1, 2 ]", form.Value));
        Assert.All(words, form => Assert.Contains("[ w3, w4 ]", form.Value));
        Assert.All(endless, form => Assert.Contains("[ -7, -8,", form.Value));
        Assert.Equal(Show.ToHtml(Rules.Where(rule => rule.Sconf > 0)), rules[0].Value);
    }

    [Fact]
    public async Task Register_PlotlysExtensionLoadsLater_PlainChartsStillUseTheLocalScript()
    {
        using var folder = new TempFolder();
        PlotlyScript.NotebookFolder = folder.Root;
        await ((IKernelExtension)new FormatterKernelExtension()).OnLoadAsync(null);
        var chart = Plotly.NET.CSharp.Chart.Point<int, int, string>([1, 2], [3, 4]);
        Assert.All([chart, Plotly.NET.CSharp.Chart.Combine([chart, chart])], each =>
            Assert.Equal(ChartHtml.Fragment(each), each.ToDisplayString("text/html"))
        );
        Assert.True(File.Exists(folder.PathOf(PlotlyScript.FileName)));
        PlotlyScript.NotebookFolder = null;
    }

    [Fact]
    public async Task Show_InACell_DisplaysEachAtOnce()
    {
        var outputs = await RunAsync(
            () =>
            {
                Show.Note("a < b");
                Show.Table(Rules, "Best", maxRows: 2);
                Show.Supporters(Rules[0]);
            },
            delay: TimeSpan.FromHours(1)
        );
        Assert.Collection(
            outputs.Select(Html),
            html => Assert.Contains("<p class=\"note\">a &lt; b</p>", html),
            html => Assert.Contains("Showing the first 2 of 16 rules.", html),
            html => Assert.Contains("Non-supporters: 0", html)
        );
    }

    [Fact]
    public async Task ProgressBar_QuickTask_ShowsNothing() =>
        Assert.Empty(await RunAsync(() => Work("Mining", 4), delay: TimeSpan.FromHours(1)));

    [Fact]
    public async Task ProgressBar_SlowTasks_ShareOneOutputThatEndsEmpty()
    {
        var outputs = await RunAsync(() =>
        {
            using (new ProgressMeter("Outer", 1, null))
                Work("Inner", 4);
            Work("Mining", 2);
            new ProgressMeter("Abandoned", 4, null).Advance();
        });
        Assert.IsType<DisplayedValueProduced>(outputs[0]);
        Assert.All(outputs.Skip(1), update =>
            Assert.Equal(outputs[0].ValueId, Assert.IsType<DisplayedValueUpdated>(update).ValueId)
        );
        Assert.Equal(
            ["Mining: 50%", "Mining: 99%", "", "Abandoned: 25%", ""],
            outputs.Select(output => Html(output).Split("> ")[^1].Split('<')[0])
        );
    }

    private static void Work(string task, int steps)
    {
        using var meter = new ProgressMeter(task, steps, null);
        for (var step = 0; step < steps; step++)
            meter.Advance();
    }

    private static string Html(DisplayEvent output) =>
        output.FormattedValues.Single(value => value.MimeType == "text/html").Value;

    private static async Task<List<DisplayEvent>> RunAsync(Action cell, TimeSpan delay = default)
    {
        ProgressBar.Delay = delay;
        using var kernel = new ActionKernel(cell);
        var events = (await kernel.SendAsync(new SubmitCode("cell"), TestContext.Current.CancellationToken)).Events;
        Assert.IsType<CommandSucceeded>(events[^1]);
        return
        [
            .. events.OfType<DisplayEvent>().Where(output => output is DisplayedValueProduced or DisplayedValueUpdated),
        ];
    }

    private sealed class ActionKernel(Action cell) : Kernel("test"), IKernelCommandHandler<SubmitCode>
    {
        public Task HandleAsync(SubmitCode command, KernelInvocationContext context)
        {
            cell();
            return Task.CompletedTask;
        }
    }
}
