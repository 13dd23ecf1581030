using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace GranularRules.Cli.Tests;

/// <summary>A package may use only those internals of a sibling that are marked as shared.</summary>
public class SharedSurfaceTests
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Packages = [.. Projects.Names.Select(Assembly.Load)];

    [Fact]
    public void EveryInternalThatASiblingUses_IsMarkedAsShared()
    {
        var unmarked =
            from package in Packages
            from member in InternalsUsedBy(package)
            where !IsShared(member) && !IsShared(member.DeclaringType) && !HasSharedMember(member)
            select $"{package.GetName().Name} uses {Name(member)}";

        Assert.True(!unmarked.Any(), string.Join('\n', unmarked.Distinct().Order()));
    }

    [Fact]
    public void EverythingMarkedAsShared_IsUsedByASibling()
    {
        var used = Packages.SelectMany(InternalsUsedBy).ToHashSet();
        var types = Packages.SelectMany(package => package.GetTypes()).ToList();
        var marked = types.SelectMany(type => type.GetMembers(Declared)).Concat(types).Where(IsShared).ToList();

        Assert.NotEmpty(marked);
        Assert.Empty(marked.Where(member => !used.Contains(member)).Select(Name));
    }

    private static string Name(MemberInfo member) => $"{member.DeclaringType?.Name}.{member.Name}";

    private static bool HasSharedMember(MemberInfo member) =>
        member is Type type && type.GetMembers(Declared).Any(IsShared);

    private static bool IsShared(MemberInfo? member) =>
        member?.CustomAttributes.Any(attribute => attribute.AttributeType.Name == "SharedAttribute") == true;

    private static List<MemberInfo> InternalsUsedBy(Assembly package)
    {
        using var file = new PEReader(File.OpenRead(package.Location));
        var metadata = file.GetMetadataReader();
        var module = package.ManifestModule;
        var types = metadata.TypeReferences.Select(type => module.ResolveType(MetadataTokens.GetToken(type)));
        var members =
            from handle in metadata.MemberReferences
            where metadata.GetMemberReference(handle).Parent.Kind == HandleKind.TypeReference
            select module.ResolveMember(MetadataTokens.GetToken(handle))!;

        return
        [
            .. members
                .Concat(types)
                .Where(member => Packages.Contains(member.Module.Assembly) && !IsVisible(member))
                .Select(PropertyOrSelf),
        ];
    }

    private static bool IsVisible(MemberInfo member) =>
        member switch
        {
            Type type => type.IsVisible,
            MethodBase method => method.IsPublic && method.DeclaringType!.IsVisible,
            _ => ((FieldInfo)member).IsPublic && member.DeclaringType!.IsVisible,
        };

    // Compiled code calls a getter or a setter, but the mark is on the property.
    private static MemberInfo PropertyOrSelf(MemberInfo member) =>
        member
            .DeclaringType?.GetProperties(Declared)
            .FirstOrDefault(property => property.GetAccessors(true).Contains(member))
        ?? member;
}
