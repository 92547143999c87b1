using System.Text;
using Footlight.Engine;
using Footlight.Playground;
using Footlight.Scene;
using Footlight.Story;

namespace Footlight.Web.Probe;

/// <summary>The playground on a clock that only the T key moves, with a key for each of the host's other services.</summary>
internal sealed class ProbeApp(IHost host, IAudioOutput audio, IStorage storage, Action<string> log)
    : PlaygroundApp(host, audio, log)
{
    private readonly Action<string> log = log;
    private readonly IAudioOutput audio = audio;
    private readonly List<Func<string?>> awaited = [];

    public override bool Update(TimeSpan elapsed)
    {
        awaited.RemoveAll(outcome =>
        {
            if (outcome() is not { } line) return false;
            log(line);
            return true;
        });
        return base.Update(TimeSpan.Zero);
    }

    public override void Suspend() => log("Suspended");

    public override bool Handle(InputEvent input)
    {
        if (base.Handle(input)) return true;
        if (input is not KeyInput { IsDown: true, Key: var key }) return false;
        try
        {
            Try(key);
        }
        catch (IOException fault)
        {
            log(fault.Message);
        }
        return false;
    }

    private void Try(Key key)
    {
        switch (key)
        {
            case Key.T:
                for (var step = 0; step < 10; step++) base.Update(TimeSpan.FromMilliseconds(71));
                Await(() => Scene.IsLoaded ? "Ticked" : null);
                break;
            case Key.W: storage.Write("slot", "sauvé"u8); goto case Key.R;
            case Key.B:
                storage.Write("large", new byte[12_000_000]);
                log($"Stored {storage.Read("large")?.Length} bytes");
                break;
            case Key.R:
                log($"Stored [{string.Join(',', storage.List())}] {Encoding.UTF8.GetString(storage.Read("slot") ?? [])}");
                break;
            case Key.E: Host.ExportFile("frame.jpg", Scene.Thumbnail(Scene, new(default, Scene.Size))); break;
            case Key.I: Host.ImportFile(file => Await(Host.DecodeTexture(file))); break;
            case Key.L: Await(Host.LoadTexture("Late.webp")); break;
            case Key.C: log(Host.Compile(new("vec4 effect(vec2 uv) {\n return nonsense; }")) ?? "Compiled"); break;
            case Key.O: Host.LoadFont(new("Bad", "Chime.opus"), failure => log(failure ?? "Font loaded")); break;
            case Key.S: Await(audio.Play(new("Chime.opus") { Intro = "Chime.opus" })); break;
            case Key.X: Await(audio.Play(new("Late.webp"))); break;
            case Key.V:
                var film = Host.PlayVideo("Red.webm");
                Scene.Add(new Sprite(film) { Size = Scene.Size });
                Await(() => film.HasEnded ? film.Failure ?? "Film ended" : null);
                break;
        }
    }

    private void Await(Texture texture) => Await(() => texture.IsReady ? $"Picture {texture.Size.X} wide" : texture.Failure);

    private void Await(ISound sound) => Await(() => sound.HasEnded ? sound.Failure ?? "Sound ended" : null);

    private void Await(Func<string?> outcome) => awaited.Add(outcome);
}
