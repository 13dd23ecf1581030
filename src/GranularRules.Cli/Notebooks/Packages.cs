using System.Collections.Concurrent;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace GranularRules.Cli;

/// <summary><c>#r "nuget:…"</c>, with the extensions that a package may carry for a kernel.</summary>
internal sealed class Packages(CompositeKernel kernel)
{
    private readonly ConcurrentQueue<string> added = [];
    private readonly HashSet<string> seen = [];

    public static void AddTo(CompositeKernel kernel, CSharpKernel csharp)
    {
        var packages = new Packages(kernel);
        csharp.UseNugetDirective(ReferenceAsync);
        kernel.RegisterForDisposal(kernel.KernelEvents.Subscribe(packages.Note));
        kernel.AddMiddleware(packages.LoadExtensionsAfterAsync);
    }

    private static Task ReferenceAsync(CSharpKernel csharp, IReadOnlyList<ResolvedPackageReference> packages)
    {
        csharp.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
        return Task.CompletedTask;
    }

    private void Note(KernelEvent happened)
    {
        if (happened is PackageAdded { PackageReference.PackageRoot: { } root } && seen.Add(root))
            added.Enqueue(root);
    }

    private async Task LoadExtensionsAfterAsync(
        KernelCommand command,
        KernelInvocationContext context,
        KernelPipelineContinuation next
    )
    {
        await next(command, context);
        while (added.TryDequeue(out var root))
        {
            var folder = new DirectoryInfo(Path.Combine(root, "interactive-extensions", "dotnet"));
            if (!folder.Exists)
                continue;
            foreach (var library in folder.GetFiles("*.dll"))
                await LoadLibraryAsync(library);
            foreach (var script in folder.GetFiles("extension.dib"))
                await kernel.LoadAndRunInteractiveDocument(script, context.Command);
        }
    }

    private async Task LoadLibraryAsync(FileInfo library)
    {
        var types = AssemblyLoadContext.Default.LoadFromAssemblyPath(library.FullName).ExportedTypes;
        foreach (var type in types.Where(type => type is { IsAbstract: false, IsGenericTypeDefinition: false }))
        {
            if (type.IsAssignableTo(typeof(IKernelExtension)))
                await ((IKernelExtension)Activator.CreateInstance(type)!).OnLoadAsync(kernel);
        }
    }
}
