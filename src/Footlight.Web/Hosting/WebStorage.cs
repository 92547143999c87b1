using Footlight.Engine;
using Footlight.Story;

namespace Footlight.Web;

/// <summary>The browser's IndexedDB, of which <c>Page/storage.js</c> holds a copy in memory.</summary>
internal sealed class WebStorage : ISharedStorage
{
    private string? unreported;

    public IEnumerable<string> List() => Js.ListStored();

    public byte[]? Read(string name) => Js.ReadStored(name);

    public byte[]? ReadPrevious(string name) => Js.ReadPreviousStored(name);

    /// <summary>A page cannot wait for its database, so the failure of one write is thrown by the next.</summary>
    public void Write(string name, ReadOnlySpan<byte> content)
    {
        var fault = unreported;
        unreported = null;
        Js.WriteStored(name, content.ToArray(), outcome => unreported = FaultOf(outcome));
        if (fault is not null)
            throw new IOException(fault);
    }

    public Task<bool> BeginWrite(string name, byte[] content)
    {
        var write = new TaskCompletionSource<bool>();
        Js.WriteStored(name, content, outcome =>
        {
            if (FaultOf(outcome) is { } fault)
                write.SetException(new IOException(fault));
            else
                write.SetResult(outcome == "stored");
        });
        return write.Task;
    }

    public void Delete(string name) => Js.DeleteStored(name);

    public void Secure() => Js.SecureStored();

    private static string? FaultOf(string outcome) => outcome switch
    {
        "full" => BrowserStorageWords.Full,
        "blocked" => BrowserStorageWords.Blocked,
        _ => null,
    };
}
