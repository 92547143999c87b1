using System.Runtime.InteropServices.JavaScript;
using System.Text;
using Footlight.Story;

namespace Footlight.Web;

/// <summary>The browser's local storage, which writes a value whole or not at all.</summary>
internal sealed class WebStorage : IStorage
{
    public IEnumerable<string> List() => Guard(Js.ListStored);

    public byte[]? Read(string name) => Guard(() => Js.ReadStored(name)) is { } text ? Encoding.UTF8.GetBytes(text) : null;

    public void Write(string name, ReadOnlySpan<byte> content) => Store(name, Encoding.UTF8.GetString(content));

    public void Delete(string name) => Store(name, null);

    private static void Store(string name, string? text) => Guard(() =>
    {
        Js.WriteStored(name, text);
        return true;
    });

    private static T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (JSException e)
        {
            throw new IOException(e.Message.Contains("quota", StringComparison.OrdinalIgnoreCase)
                ? "The browser's storage for this site is full. Delete a save, or export this one to a file."
                : "The browser is blocking this page's storage. Allow site data for it, or export your save to a file.", e);
        }
    }
}
