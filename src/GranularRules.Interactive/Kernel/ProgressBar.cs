using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace GranularRules.Interactive;

/// <summary>
/// A cell's one progress bar. It follows the outermost task, appears only if that is slow, and is emptied at its end.
/// </summary>
internal sealed class ProgressBar(KernelInvocationContext cell)
{
    private static readonly ConditionalWeakTable<KernelInvocationContext, ProgressBar> Bars = [];

    private readonly string id = Guid.NewGuid().ToString();
    private readonly Lock gate = new();
    private Listener? owner;
    private bool produced;
    private bool visible;

    /// <summary>How long a task runs before it shows a bar.</summary>
    public static TimeSpan Delay { get; set; } = TimeSpan.FromSeconds(0.5);

    public static IProgress<double>? For(string task) =>
        KernelInvocationContext.Current is { } cell ? Bars.GetValue(cell, Create).Start(task) : null;

    private static ProgressBar Create(KernelInvocationContext cell)
    {
        var bar = new ProgressBar(cell);
        cell.OnComplete(_ => bar.Report(bar.owner, 1));
        return bar;
    }

    private Listener? Start(string task)
    {
        lock (gate)
            return owner is null ? owner = new(this, task, Stopwatch.GetTimestamp()) : null;
    }

    private void Report(Listener? listener, double share)
    {
        lock (gate)
        {
            if (listener is null || listener != owner)
                return;
            if (share >= 1)
            {
                if (visible)
                    Publish("", "");
                owner = null;
                visible = false;
            }
            else if (Stopwatch.GetElapsedTime(listener.Started) >= Delay)
            {
                var percent = (int)Math.Round(100 * share);
                var text = $"{listener.Task}: {percent}%";
                var bar = $"<progress max=\"100\" value=\"{percent}\"></progress>";
                Publish($"<label>{bar} {Html.Escape(text)}</label>", text);
                visible = true;
            }
        }
    }

    private void Publish(string html, string text)
    {
        FormattedValue[] values = [new("text/html", html), new("text/plain", text)];
        cell.Publish(
            produced
                ? new DisplayedValueUpdated(html, id, cell.Command, values)
                : new DisplayedValueProduced(html, cell.Command, values, id)
        );
        produced = true;
    }

    private sealed class Listener(ProgressBar bar, string task, long started) : IProgress<double>
    {
        public string Task { get; } = task;

        public long Started { get; } = started;

        public void Report(double value) => bar.Report(this, value);
    }
}
