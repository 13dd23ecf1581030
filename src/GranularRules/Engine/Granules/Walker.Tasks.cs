using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace GranularRules.Engine;

// How the threads share a walk: each takes a node near the root from one stack, and walks all below it.
internal abstract partial class Walker
{
    /// <summary>
    /// A pooled array of lists, which goes back to the pool when its maker and every task are done with it.
    /// </summary>
    private sealed class SharedLists(int length)
    {
        private int users = 1;

        public int[] Items { get; } = ArrayPool<int>.Shared.Rent(length);

        public void Retain() => Interlocked.Increment(ref users);

        public void Release()
        {
            if (Interlocked.Decrement(ref users) == 0)
                ArrayPool<int>.Shared.Return(Items);
        }
    }

    private sealed class Walk(CancellationToken cancellation)
    {
        // A place is a segment of one node. A copy of the node would not do, as a visit may give it children.
        private readonly ConcurrentStack<(ArraySegment<Node> Place, SharedLists Lists, int Start)> tasks = new();
        private int unfinished;
        private volatile bool failed;

        public void Push(ArraySegment<Node> place, SharedLists lists, int start)
        {
            lists.Retain();
            Interlocked.Increment(ref unfinished);
            tasks.Push((place, lists, start));
        }

        public void ThrowIfStopped()
        {
            cancellation.ThrowIfStopped();
            if (failed)
                throw new OperationCanceledException(cancellation);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Work(Walker walker)
        {
            try
            {
                var wait = default(SpinWait);
                while (Volatile.Read(ref unfinished) > 0 && !failed)
                {
                    if (tasks.TryPop(out var task))
                    {
                        ref var node = ref task.Place.AsSpan()[0];
                        walker.Descend(ref node, task.Lists.Items.AsSpan(task.Start, node.ProfileCount), this);
                        task.Lists.Release();
                        Interlocked.Decrement(ref unfinished);
                    }
                    else
                    {
                        wait.SpinOnce(sleep1Threshold: -1);
                    }
                }
            }
            catch
            {
                failed = true;
                throw;
            }
        }
    }
}
