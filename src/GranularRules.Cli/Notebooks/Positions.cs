using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace GranularRules.Cli;

/// <summary>Receives the positions that <see cref="LineMarks"/> makes a cell note.</summary>
internal static class Positions
{
    public const string Class = "__Marks";

    /// <summary>The cells' side. They cannot refer to this program, so delegates pass through AppContext.</summary>
    public const string Declaration = $$"""

        static class {{Class}}
        {
            public static int Top;
            public static bool Note(Exception error, int at) =>
                ((Func<Exception, int, bool>)AppContext.GetData("{{NoteKey}}"))(error, at);
        }
        AppContext.SetData("{{TopKey}}", () => System.Threading.Interlocked.Exchange(ref {{Class}}.Top, -1));
        """;

    private const string NoteKey = "GranularRules.NotePosition";
    private const string TopKey = "GranularRules.TakePosition";

    // Each note reads the whole trace, which would take long in a deep recursion.
    private const int MostNotes = 50;

    private static readonly ConditionalWeakTable<Exception, Dictionary<(int, MethodBase?), int>> Notes = [];

    public static void Listen() => AppContext.SetData(NoteKey, (Func<Exception, int, bool>)Note);

    /// <summary>The last statement begun outside any function since this was last asked, or -1.</summary>
    public static int TakeTop() => AppContext.GetData(TopKey) is Func<int> take ? take() : -1;

    /// <summary>The statement that a frame of an exception's trace was in, if that frame noted it.</summary>
    public static int? Of(Exception error, int index, StackFrame frame) =>
        Notes.GetOrCreateValue(error).TryGetValue((index, frame.GetMethod()), out var at) ? at : null;

    private static bool Note(Exception error, int at)
    {
        var notes = Notes.GetOrCreateValue(error);
        lock (notes)
        {
            // While a filter runs, the trace ends with the filter's own function.
            if (notes.Count < MostNotes && new StackTrace(error).GetFrames() is [.., var last] frames)
                notes[(frames.Length - 1, last.GetMethod())] = at;
        }
        return false;
    }
}
