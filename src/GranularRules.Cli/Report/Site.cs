namespace GranularRules.Cli;

/// <summary>Gives each file that a report links to a place in its folder, so that the folder stands alone.</summary>
/// <param name="folder">The report's folder.</param>
/// <param name="notebooks">The paths of the notebooks in the report.</param>
internal sealed class Site(string folder, IReadOnlyCollection<string> notebooks)
{
    private readonly Dictionary<string, string> places = [];

    /// <summary>The Markdown files that have a place, and whose pages are still to be made.</summary>
    public Queue<string> Unwritten { get; } = [];

    /// <summary>Where a relative link leads in the report, or null if it can lead nowhere.</summary>
    /// <param name="from">The folder of the file that holds the link.</param>
    /// <param name="top">The way from that file's page up to the report's folder.</param>
    /// <param name="url">The link.</param>
    /// <param name="isImage">Whether it is a picture, which is embedded.</param>
    public string? Relink(string from, string top, string url, bool isImage)
    {
        var file = url.Split('#')[0];
        var anchor = url[file.Length..].ToLowerInvariant();
        var path = Path.GetFullPath(Uri.UnescapeDataString(file), from);
        if (notebooks.Contains(path))
            return $"{top}{Uri.EscapeDataString(Path.GetFileNameWithoutExtension(path))}.html{anchor}";
        if (!File.Exists(path) || Has(path, ".ipynb"))
            return null;
        return isImage ? Embedded(path) : top + UrlOf(path) + anchor;
    }

    /// <summary>A file's address in the report. Markdown becomes a page, and any other file is copied.</summary>
    public string UrlOf(string path)
    {
        if (!places.TryGetValue(path, out var place))
            places[path] = place = Has(path, ".md") ? AddPage(path) : AddCopy(path);
        return string.Join('/', place.Split('/').Select(Uri.EscapeDataString));
    }

    /// <summary>The file that an address stands for. Its folder is made if it is missing.</summary>
    public string PathOf(string url)
    {
        var path = Path.GetFullPath(Uri.UnescapeDataString(url), folder);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    private static bool Has(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static string Embedded(string path)
    {
        var type = Path.GetExtension(path).TrimStart('.').ToLowerInvariant() switch
        {
            "svg" => "svg+xml",
            "jpg" => "jpeg",
            var other => other,
        };
        return $"data:image/{type};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}";
    }

    private string AddPage(string path)
    {
        Unwritten.Enqueue(path);
        var name = Path.GetFileNameWithoutExtension(path);
        return Free("manual/" + (name == "README" ? Path.GetFileName(Path.GetDirectoryName(path)) : name), ".html");
    }

    private string AddCopy(string path)
    {
        var place = Free("linked/" + Path.GetFileNameWithoutExtension(path), Path.GetExtension(path));
        var copy = PathOf(Uri.EscapeDataString(place));
        if (copy != path)
            File.Copy(path, copy, overwrite: true);
        return place;
    }

    /// <summary>A name that no other file has, even where case makes no difference.</summary>
    private string Free(string stem, string extension) =>
        Enumerable
            .Range(1, places.Count + 1)
            .Select(number => number == 1 ? stem + extension : $"{stem}-{number}{extension}")
            .First(name => !places.Values.Contains(name, StringComparer.OrdinalIgnoreCase));
}
