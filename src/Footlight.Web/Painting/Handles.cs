using Footlight.Scene;

namespace Footlight.Web;

/// <summary>Gives out the numbers by which the page knows textures, text runs, outlines and shaders.</summary>
internal sealed class Handles
{
    private readonly Queue<int> collected = [];
    private int lastId;

    /// <summary>The layers that the page holds, whose pixels go with a lost context.</summary>
    public HashSet<RenderTexture> Layers { get; } = [];

    public Handle Create() => new(++lastId, this);

    public void ReleaseCollected()
    {
        while (collected.TryDequeue(out var id))
            Js.Release(id);
    }

    /// <summary>
    /// Keeps the page's object alive. Runs and outlines are never disposed of, so being collected releases it too.
    /// </summary>
    internal sealed class Handle(int id, Handles owner) : IDisposable
    {
        // The browser's runtime has one thread, which runs finalizers too.
        ~Handle() => owner.collected.Enqueue(id);

        public int Id => id;

        public RenderTexture? Layer { get; set; }

        /// <summary>What the page was last told of a texture.</summary>
        public (int Version, bool IsPixelated) Sent { get; set; }

        public void Dispose()
        {
            if (Layer is not null)
                owner.Layers.Remove(Layer);

            Js.Release(id);
            GC.SuppressFinalize(this);
        }
    }
}
