using System.Numerics;
using System.Runtime.InteropServices;
using Footlight.Scene;
using SkiaSharp;

namespace Footlight.Skia;

/// <summary>Paints draw lists on a Skia canvas.</summary>
/// <param name="gpu">The context that the canvas belongs to, or null to paint layers on the CPU.</param>
public sealed class SkiaPainter(GRContext? gpu = null) : IDisposable
{
    private readonly ImageCache images = new(gpu);
    private readonly SKPaint paint = new();
    private readonly SKRoundRect outer = new(), inner = new();
    private readonly SKPoint[] radii = new SKPoint[4];
    private readonly Stack<SKCanvas> targets = [];

    /// <summary>Clears a canvas and paints a frame on it, in its pixels.</summary>
    public void Paint(DrawList list, SKCanvas canvas)
    {
        canvas.Clear(list.Background.ToSkia());
        canvas.Save();
        foreach (ref readonly var op in list.Ops)
        {
            var resource = op.Resource < 0 ? null : list.Resources[op.Resource];
            switch (op.Kind)
            {
                case DrawKind.Clip:
                    canvas.Restore();
                    canvas.Save();
                    canvas.ResetMatrix();
                    canvas.ClipRect(op.Area.ToSkia());
                    break;
                case DrawKind.BeginLayer:
                    targets.Push(canvas);
                    canvas = images.Begin((RenderTexture)resource!);
                    canvas.Save();
                    break;
                case DrawKind.EndLayer:
                    canvas.Restore();
                    canvas = targets.Pop();
                    ((RenderTexture)resource!).IsPainted = true;
                    break;
                default:
                    Draw(op, resource, list, canvas);
                    break;
            }
        }

        canvas.Restore();
    }

    /// <summary>Paints a frame off screen, and returns its pixels.</summary>
    public SKImage Snapshot(DrawList list)
    {
        using var surface = images.CreateSurface(new(list.Width, list.Height, SKColorType.Rgba8888, SKAlphaType.Premul));
        Paint(list, surface.Canvas);
        if (gpu is null)
            return surface.Snapshot();

        using var onGpu = surface.Snapshot();
        return onGpu.ToRasterImage();
    }

    /// <summary>
    /// Does as little of <see cref="Snapshot"/> as must be done on this thread, and gives the rest for any
    /// other. Without a GPU, that is all the filling of pixels.
    /// </summary>
    internal Func<SKImage> BeginSnapshot(DrawList list)
    {
        if (gpu is not null)
        {
            var image = Snapshot(list);
            return () => image;
        }

        var info = new SKImageInfo(list.Width, list.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var recorder = new SKPictureRecorder();
        Paint(list, recorder.BeginRecording(info.Rect));
        var picture = recorder.EndRecording();
        return () =>
        {
            using var surface = SKSurface.Create(info);
            using (picture)
                surface.Canvas.DrawPicture(picture);
            return surface.Snapshot();
        };
    }

    /// <inheritdoc/>
    public void Dispose()
    {
        paint.Dispose();
        outer.Dispose();
        inner.Dispose();
    }

    private void Draw(in DrawOp op, Paintable? resource, DrawList list, SKCanvas canvas)
    {
        canvas.SetMatrix(op.Transform.ToSkia());
        paint.Reset();
        paint.ColorF = op.Color.ToSkia();
        paint.BlendMode = op.Blend.ToSkia();
        if (resource is Shader shader)
            DrawShader(op, shader, list, canvas);
        else if (op.Kind == DrawKind.Triangles)
            DrawTriangles(op, (Texture)resource!, list.Data[op.Data..], canvas);
        else if (resource is Texture texture)
            DrawPicture(op, texture, op.Detail, canvas);
        else
            DrawVector(op, resource, list, canvas);
    }

    private void DrawVector(in DrawOp op, Paintable? resource, DrawList list, SKCanvas canvas)
    {
        using var gradient = op.Data < 0 ? null : list.Data[op.Data..].ToGradient(op.Color);
        using var blur = op.Blur > 0 ? SKMaskFilter.CreateBlur(SKBlurStyle.Normal, op.Blur) : null;
        paint.IsAntialias = true;
        paint.Shader = gradient;
        paint.MaskFilter = blur;
        if (op.Kind == DrawKind.Box)
        {
            DrawBox(op, canvas);
            return;
        }

        paint.IsStroke = op.Stroke > 0;
        paint.StrokeWidth = op.Stroke;
        paint.StrokeCap = SKStrokeCap.Round;
        paint.StrokeJoin = SKStrokeJoin.Round;
        if (resource is Outline outline)
            canvas.DrawPath(outline.ToSkia(), paint);
        else if (resource?.Backing is SKTextBlob glyphs)
            canvas.DrawText(glyphs, op.Area.X, op.Area.Y, paint);
    }

    private void DrawBox(in DrawOp op, SKCanvas canvas)
    {
        var (topLeft, topRight, bottomRight, bottomLeft) = op.Detail;
        (radii[0], radii[1]) = (new(topLeft, topLeft), new(topRight, topRight));
        (radii[2], radii[3]) = (new(bottomRight, bottomRight), new(bottomLeft, bottomLeft));
        outer.SetRectRadii(op.Area.ToSkia(), radii);
        if (op.Stroke <= 0)
        {
            canvas.DrawRoundRect(outer, paint);
            return;
        }

        inner.SetRectRadii(op.Area.ToSkia(), radii);
        inner.Deflate(op.Stroke, op.Stroke);
        canvas.DrawRoundRectDifference(outer, inner, paint);
    }

    private void DrawPicture(in DrawOp op, Texture texture, Rect part, SKCanvas canvas)
    {
        if (images.ImageOf(texture) is not { } image)
            return;

        using var tint = Tint(op);
        var area = op.Area.ToSkia();
        using var blur = op.Blur > 0 ? SKImageFilter.CreateBlur(op.Blur, op.Blur, SKShaderTileMode.Clamp, null, area) : null;
        // Upright pictures have hard edges, so that slices and tiles meet with no seam.
        paint.ColorFilter = tint;
        paint.ImageFilter = blur;
        paint.IsAntialias = op.Transform.M12 != 0 || op.Transform.M21 != 0;
        var source = part.Transform(Matrix3x2.CreateScale(image.Width, image.Height));
        canvas.DrawImage(image, source.ToSkia(), area, SamplingOf(texture), paint);
    }

    private void DrawTriangles(in DrawOp op, Texture texture, ReadOnlySpan<float> data, SKCanvas canvas)
    {
        if (images.ImageOf(texture) is not { } image)
            return;

        var corners = MemoryMarshal.Cast<float, Vertex>(data[1..])[..(int)data[0]];
        var points = new SKPoint[corners.Length];
        var texels = new SKPoint[corners.Length];
        var colors = new SKColor[corners.Length];
        for (var i = 0; i < corners.Length; i++)
        {
            points[i] = corners[i].Position.ToSkia();
            texels[i] = new(corners[i].Uv.X * image.Width, corners[i].Uv.Y * image.Height);
            colors[i] = (SKColor)(corners[i].Color * op.Color).ToSkia();
        }

        using var picture = image.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, SamplingOf(texture));
        using var vertices = SKVertices.CreateCopy(SKVertexMode.Triangles, points, texels, colors);
        paint.Color = SKColors.White;
        paint.Shader = picture;
        canvas.DrawVertices(vertices, SKBlendMode.Modulate, paint);
    }

    private void DrawShader(in DrawOp op, Shader shader, DrawList list, SKCanvas canvas)
    {
        var data = list.Data[op.Data..];
        if (ShaderCompiler.Compile(shader) is not { } effect)
        {
            if (data[0] >= 0)
                DrawPicture(op, (Texture)list.Resources[(int)data[0]], new(0, 0, 1, 1), canvas);

            return;
        }

        var area = op.Area;
        var m = op.Transform;
        using var uniforms = new SKRuntimeEffectUniforms(effect);
        uniforms["resolution"] = new SKPoint(area.Width * float.Hypot(m.M11, m.M12), area.Height * float.Hypot(m.M21, m.M22));
        foreach (var uniform in shader.Uniforms)
        {
            if (uniform.Size == 1)
                uniforms[uniform.Name] = data[3 + uniform.Offset];
            else
                uniforms[uniform.Name] = data.Slice(3 + uniform.Offset, uniform.Size);
        }

        using SKShader first = Input(data[0], list), second = Input(data[1], list), third = Input(data[2], list);
        using var inputs = new SKRuntimeEffectChildren(effect)
        {
            ["fl_input0"] = first,
            ["fl_input1"] = second,
            ["fl_input2"] = third,
        };
        using var program = effect.ToShader(uniforms, inputs,
            SKMatrix.CreateScaleTranslation(area.Width, area.Height, area.X, area.Y));
        using var tint = Tint(op);
        paint.Shader = program;
        paint.ColorFilter = tint;
        canvas.DrawRect(area.ToSkia(), paint);
    }

    /// <summary>A texture squeezed into the unit square.</summary>
    private SKShader Input(float index, DrawList list)
    {
        if (index < 0 || list.Resources[(int)index] is not Texture texture || images.ImageOf(texture) is not { } image)
            return SKShader.CreateColor(SKColors.Transparent);

        var sampling = new SKSamplingOptions(texture.IsPixelated ? SKFilterMode.Nearest : SKFilterMode.Linear);
        return image.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, sampling,
            SKMatrix.CreateScale(1f / image.Width, 1f / image.Height));
    }

    /// <summary>The paint's own colour gives a picture only its opacity.</summary>
    private static SKColorFilter? Tint(in DrawOp op)
    {
        var opaque = (SKColor)(op.Color with { A = 1 }).ToSkia();
        return op.Kind == DrawKind.Silhouette ? SKColorFilter.CreateBlendMode(opaque, SKBlendMode.SrcIn)
            : opaque == SKColors.White ? null
            : SKColorFilter.CreateBlendMode(opaque, SKBlendMode.Modulate);
    }

    private static SKSamplingOptions SamplingOf(Texture texture) => texture.IsPixelated
        ? new(SKFilterMode.Nearest)
        : new(SKFilterMode.Linear, texture is DecodedTexture ? SKMipmapMode.Linear : SKMipmapMode.None);
}
