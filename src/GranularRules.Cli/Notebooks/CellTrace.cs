using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;

namespace GranularRules.Cli;

/// <summary>Words an error that ended a cell: what it says, then the calls that led to it, innermost first.</summary>
internal static partial class CellTrace
{
    private const int MostFrames = 20;
    private const string CellBody = "<Initialize>";

    public static string Describe(Exception error, Submissions submissions)
    {
        if (error is TargetInvocationException or AggregateException && error.InnerException is { } wrapped)
        {
            // The wrapper holds the frames of the caller, as in Parallel.For, and the cause holds the rest.
            var cause = Describe(wrapped, submissions);
            return IsRefusal(wrapped)
                ? cause
                : string.Join('\n', [cause, .. Frames(error, submissions, ownOnly: true)]);
        }

        var message = $"{error.GetType().Name}: {error.Message}";
        return IsRefusal(error) ? message : string.Join('\n', [message, .. Frames(error, submissions, ownOnly: false)]);
    }

    /// <summary>
    /// Whether the library itself threw this, to refuse its input. The same type from a list or a dictionary within the
    /// library is a bug of ours, and from a cell it is the user's.
    /// </summary>
    private static bool IsRefusal(Exception error)
    {
        // Guards such as ArgumentNullException.ThrowIfNull throw on behalf of their caller.
        var thrower = new StackTrace(error)
            .GetFrames()
            .Select(frame => frame.GetMethod()?.DeclaringType)
            .FirstOrDefault(type => type?.IsAssignableTo(typeof(Exception)) != true);
        return Exit.IsMistake(error) && IsOfLibrary(thrower);
    }

    private static bool IsOfLibrary(Type? type) =>
        type?.Assembly.GetName().Name?.Split('.')[0] == nameof(GranularRules);

    private static List<string> Frames(Exception error, Submissions submissions, bool ownOnly)
    {
        List<string> lines = [];
        foreach (var (index, frame) in new StackTrace(error, fNeedFileInfo: true).GetFrames().Index())
        {
            if (frame.GetMethod() is not { DeclaringType: { } type } method)
                continue;
            var name = NameOf(method);
            if (submissions.Of(method) is { } code)
            {
                var at = name == CellBody ? code.Reached : Positions.Of(error, index, frame);
                var place = PlaceOf(frame, at, code, submissions.Running?.ExecutionCount);
                lines.Add(name == CellBody ? $"   at {place}" : $"   in {name}, {place}");
            }
            else if (!ownOnly && IsOfLibrary(type))
            {
                lines.Add($"   in {type.FullName?.Split('+', '`')[0]}.{name}");
            }

            // The kernel's own frames would only bury the cell's.
            if (name == CellBody)
                break;
        }
        return lines.Count <= MostFrames
            ? lines
            : [.. lines[..(MostFrames - 2)], $"   and {lines.Count - MostFrames + 1} more calls", lines[^1]];
    }

    /// <summary>Such as <c>line 3: list[5]</c>, from the noted position if there is one.</summary>
    private static string PlaceOf(StackFrame frame, int? at, Submission code, int? runningCell)
    {
        var cell = code.Cell == runningCell ? "" : $" of cell [{code.Cell}]";
        var line = frame.GetFileLineNumber() - 1;
        if (at >= 0 && at < code.Text.Length)
            line = code.Text.Lines.IndexOf(at.Value);
        else if (frame.GetFileName() is { Length: > 0 } script)
            return $"line {line + 1} of {Path.GetFileName(script)}";
        return line >= 0 && line < code.Text.Lines.Count
            ? $"line {code.LinesAbove + line + 1}{cell}: {code.Text.Lines[line].ToString().Trim()}"
            : $"an unknown line{cell}";
    }

    /// <summary>The author's name for a method, unwrapped: <c>&lt;F&gt;g__Inner|0_0</c> is Inner.</summary>
    private static string NameOf(MethodBase method)
    {
        var name = method.Name == "MoveNext" && method.DeclaringType!.Name is ['<', ..] machine ? machine : method.Name;
        if (LocalFunction().Match(name) is { Success: true } local)
            return local.Groups[1].Value;
        if (name.Contains(">b__", StringComparison.Ordinal))
            return "a lambda";
        if (method.IsSpecialName && name != CellBody)
            return method.IsConstructor ? $"new {method.DeclaringType!.Name}" : name[(name.IndexOf('_') + 1)..];
        return name.StartsWith('<') ? name[1..name.LastIndexOf('>')] : name;
    }

    [GeneratedRegex(@">g__(\w+)\|")]
    private static partial Regex LocalFunction();
}
