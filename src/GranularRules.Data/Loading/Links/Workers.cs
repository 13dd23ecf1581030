using System.Runtime.ExceptionServices;

namespace GranularRules.Data;

/// <summary>Runs one job on several threads, and throws what the job threw.</summary>
internal static class Workers
{
    public static void Run(int count, Action<int> work)
    {
        try
        {
            if (count > 1)
                Parallel.For(0, count, work);
            else
                work(0);
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }
    }
}
