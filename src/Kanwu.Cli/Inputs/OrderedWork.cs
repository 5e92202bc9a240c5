using System.Runtime.ExceptionServices;

namespace Kanwu.Cli.Inputs;

/// <summary>
/// Does jobs on several threads, and the last step of each (its output) one at a time, in the jobs' order.
/// </summary>
/// <remarks>
/// Workers fetch their own jobs and deliver their own results. So one that waits for input never holds back a finished
/// line, and no thread is woken for each line.
/// </remarks>
internal sealed class OrderedWork
{
    private readonly IEnumerator<Func<Action>> jobs;
    private readonly Action?[] finished;
    private readonly object intake = new();
    private readonly object delivery = new();
    private readonly TaskCompletionSource<Exception?> ended = new();
    private long taken;
    private long delivered;
    private bool exhausted;
    private int working;

    private OrderedWork(IEnumerator<Func<Action>> jobs, int threads, int backlog)
    {
        this.jobs = jobs;
        working = threads;
        finished = new Action?[threads * backlog];
    }

    /// <param name="jobs">
    /// Each does its work and returns its last step. They are fetched only as fast as they are done.
    /// </param>
    /// <param name="threads">How many jobs run at once.</param>
    /// <param name="backlog">
    /// How many jobs each thread may run ahead of the oldest unfinished one, which bounds memory.
    /// </param>
    public static void Run(IEnumerable<Func<Action>> jobs, int threads, int backlog)
    {
        if (threads == 1)
        {
            foreach (var job in jobs)
                job()();
            return;
        }

        var work = new OrderedWork(jobs.GetEnumerator(), threads, backlog);
        for (var i = 0; i < threads; i++)
            new Thread(work.Work) { IsBackground = true }.Start();

        // A failure does not wait for the other workers: one of them may be waiting for input that never comes.
        if (work.ended.Task.Result is { } failure)
            ExceptionDispatchInfo.Throw(failure);
    }

    private void Work()
    {
        try
        {
            while (Take(out var number) is { } job)
                Deliver(number, job());
            if (Interlocked.Decrement(ref working) == 0)
                ended.TrySetResult(null);
        }
        catch (Exception e)
        {
            lock (delivery)
            {
                ended.TrySetResult(e);
                Monitor.PulseAll(delivery);
            }
        }
    }

    private Func<Action>? Take(out long number)
    {
        lock (intake)
        {
            number = taken++;
            if (exhausted || !WaitForRoom(number))
                return null;
            try
            {
                exhausted = !jobs.MoveNext();
                return exhausted ? null : jobs.Current;
            }
            catch (Exception e)
            {
                // The jobs before it are still delivered.
                exhausted = true;
                return () => () => ExceptionDispatchInfo.Throw(e);
            }
        }
    }

    private bool WaitForRoom(long number)
    {
        if (number - Volatile.Read(ref delivered) >= finished.Length)
        {
            lock (delivery)
            {
                while (number - delivered >= finished.Length && !ended.Task.IsCompleted)
                    Monitor.Wait(delivery);
            }
        }

        return !ended.Task.IsCompleted;
    }

    private void Deliver(long number, Action lastStep)
    {
        lock (delivery)
        {
            finished[number % finished.Length] = lastStep;
            while (!ended.Task.IsCompleted && finished[delivered % finished.Length] is { } next)
            {
                finished[delivered % finished.Length] = null;
                next();
                Volatile.Write(ref delivered, delivered + 1);
            }

            Monitor.PulseAll(delivery);
        }
    }
}
