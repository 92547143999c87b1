using System.Runtime.InteropServices;
using Footlight.Scene;

namespace Footlight.Web;

/// <summary>
/// Packs a draw list into one block of words for <c>Page/painter.js</c>, first sending it whatever it has not seen.
/// </summary>
internal sealed class WebPainter(Handles handles)
{
    /// <summary>The width, the height, the lengths of the operations and of the data, and the background.</summary>
    private const int HeaderWords = 8;

    private int[] frame = [];

    public void Paint(DrawList list) => Js.Paint(Pack(list));

    public byte[] ToJpeg(DrawList list) => Js.PaintToJpeg(Pack(list));

    public Task<byte[]?> BeginJpeg(DrawList list)
    {
        var picture = new TaskCompletionSource<byte[]?>();
        Js.BeginJpeg(Pack(list), base64 => picture.SetResult(base64 is null ? null : Convert.FromBase64String(base64)));
        return picture.Task;
    }

    public string? Compile(Shader shader)
    {
        IdOf(shader);
        return shader.Failure;
    }

    public void ForgetLayers()
    {
        foreach (var layer in handles.Layers)
            layer.IsPainted = false;
    }

    private Span<int> Pack(DrawList list)
    {
        var ops = MemoryMarshal.Cast<DrawOp, int>(list.Ops);
        var data = MemoryMarshal.Cast<float, int>(list.Data);
        var resources = list.Resources;
        var firstId = HeaderWords + ops.Length + data.Length;
        if (frame.Length < firstId + resources.Length)
            frame = new int[2 * (firstId + resources.Length)];

        (frame[0], frame[1], frame[2], frame[3]) = (list.Width, list.Height, ops.Length, data.Length);
        MemoryMarshal.Cast<int, Color>(frame.AsSpan(4, 4))[0] = list.Background;
        ops.CopyTo(frame.AsSpan(HeaderWords));
        data.CopyTo(frame.AsSpan(HeaderWords + ops.Length));
        for (var i = 0; i < resources.Length; i++)
            frame[firstId + i] = IdOf(resources[i]);

        return frame.AsSpan(0, firstId + resources.Length);
    }

    private int IdOf(Paintable resource)
    {
        if (resource.Backing is not Handles.Handle handle)
            resource.Backing = handle = Introduce(resource);
        if (resource is not Texture texture)
            return handle.Id;

        // A layer that a list names is either painted by that list or was painted before.
        if (texture is RenderTexture layer)
            layer.IsPainted = true;
        if (texture is PixelTexture written && handle.Sent.Version != texture.Version)
            SendPixels(handle.Id, written);
        if (handle.Sent.IsPixelated != texture.IsPixelated)
            Js.SetPixelated(handle.Id, texture.IsPixelated);

        handle.Sent = (texture.Version, texture.IsPixelated);
        return handle.Id;
    }

    private Handles.Handle Introduce(Paintable resource)
    {
        var handle = handles.Create();
        switch (resource)
        {
            case RenderTexture layer:
                handles.Layers.Add(handle.Layer = layer);
                Js.AddLayer(handle.Id);
                break;
            case Outline outline:
                var points = MemoryMarshal.Cast<System.Numerics.Vector2, float>(outline.Points).ToArray();
                Js.AddOutline(
                    handle.Id, MemoryMarshal.AsBytes(outline.Verbs).ToArray(), Array.ConvertAll(points, x => (double)x));
                break;
            case Shader shader:
                Uniform[] uniforms = [.. shader.Uniforms];
                Js.AddShader(handle.Id, shader.Source, Array.ConvertAll(uniforms, u => u.Name),
                    Array.ConvertAll(uniforms, u => u.Size));
                shader.Failure = Js.Compile(handle.Id);
                break;
        }
        return handle;
    }

    /// <summary>The page only reads the view that it is given, but a view cannot be made of a read-only span.</summary>
    private static void SendPixels(int id, PixelTexture texture) => Js.SetPixels(
        id, (int)texture.Size.X, (int)texture.Size.Y,
            MemoryMarshal.CreateSpan(ref MemoryMarshal.GetReference(texture.Pixels), texture.Pixels.Length));
}
