using GranularRules.Data;

namespace GranularRules.Cli;

/// <summary>Loads three tiny tables in the background, so that the loader is compiled while options are read.</summary>
internal static class LoadRehearsal
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true, Name = nameof(LoadRehearsal) }.Start();
    }

    private static void Run()
    {
        var objects = TableSource.FromText("id,kind\n1,x\n2,y\n3,y\n");
        var pairs = TableSource.FromText("source,target\n1,2\n2,3\n3,1\n1,1\n2,2\n");
        MmerLoader.Load(objects, objects, pairs);
    }
}
