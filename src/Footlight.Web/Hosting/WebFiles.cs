using Footlight.Engine;

namespace Footlight.Web;

/// <summary>The site's files, which <c>Page/files.js</c> downloads.</summary>
internal sealed class WebFiles : IRemoteFiles
{

    private static HashSet<string> paths = [];

    public WebFiles() => Js.ListenToDelivery((flags, keptShare, bytes) =>
    {
        Delivery = (Delivery)flags;
        KeptShare = keptShare;
        Bytes = bytes;
    });


    public IReadOnlyCollection<string> Paths
    {
        get
        {
            if (Js.ListFilesIfChanged() is { } lines)
                paths = [.. lines.Split('\n')];

            return paths;
        }
    }

    public Delivery Delivery { get; private set; }

    public double Bytes { get; private set; }

    public double KeptShare { get; private set; }

    public Stream Open(string path) => new MemoryStream(
        Js.ReadFile(path) ?? throw new IOException($"'{path}' is not one of the game's text or data files."), writable: false);

    public bool IsHere(string path) => Js.IsFileHere(path);

    public void Fetch(string path) => Js.FetchFile(path);

    public void Expect(IReadOnlyList<string> sounds) => Js.ExpectFiles([.. sounds]);

    public void KeepAll(bool isOn) => Js.KeepAll(isOn);

    public void Reload() => Js.Reload();
}
