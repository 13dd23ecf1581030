using Microsoft.CodeAnalysis.Text;
using LinePosition = Microsoft.DotNet.Interactive.LinePosition;

namespace GranularRules.Cli;

/// <summary>A place in a cell's code.</summary>
/// <remarks>Jupyter counts code points and .NET counts UTF-16 units, so they differ after an emoji.</remarks>
internal sealed record Cursor(string Code, int Offset)
{
    public int CodePoints => Code[..Offset].EnumerateRunes().Count();

    public LinePosition Position =>
        LinePosition.FromCodeAnalysisLinePosition(SourceText.From(Code).Lines.GetLinePosition(Offset));

    /// <summary>The start of the name that ends here.</summary>
    public Cursor WordStart => this with { Offset = Offset - Code[..Offset].Reverse().TakeWhile(IsInName).Count() };

    public static Cursor Of(Message request)
    {
        var code = request.Field("code", "");
        var before = code.EnumerateRunes().Take(request.Field("cursor_pos", code.Length));
        return new(code, before.Sum(rune => rune.Utf16SequenceLength));
    }

    private static bool IsInName(char c) => char.IsLetterOrDigit(c) || c == '_';
}
