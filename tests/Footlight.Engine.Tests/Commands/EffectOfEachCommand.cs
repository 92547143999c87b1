namespace Footlight.Engine.Tests;

/// <summary>A script that uses a command, and what must be so in a window once it has played up to its last line.</summary>
/// <param name="Script">The script. <see cref="CommandEffectTests"/> adds the last line.</param>
/// <param name="Holds">Whether the command has had its effect.</param>
internal sealed record EffectCase(string Script, Func<Screenplay, bool> Holds)
{
    /// <summary>
    /// What to take out of the script to have it without the command. By default, the last line that uses it.
    /// </summary>
    public string Use { get; init; }
}

/// <summary>One case for each built-in command.</summary>
internal static class EffectOfEachCommand
{
    public static readonly Dictionary<string, EffectCase> All = new()
    {
        // Flow
        ["goto"] = new("@goto #B\n@set n=1\n# B", play => play.Has("n", "")),
        ["gosub"] = new("@gosub #Sub\n@goto #End\n# Sub\n@set n=1\n@return\n# End", play => play.Has("n", "1")),
        ["return"] = new("@gosub #Sub\n@set n=1\n@goto #End\n# Sub\n@return\n# End", play => play.Has("n", "1")),
        ["stop"] = new("@stop", play => play.View.Flow.HasEnded && play.Line is null),
        ["set"] = new("@set n=2*3", play => play.Has("n", "6")),
        ["if"] = new("@if false\n@set n=1\n@endIf", play => play.Has("n", "")),
        ["unless"] = new("@unless true\n    @set n=1", play => play.Has("n", "")),
        ["else"] = new("@if false\n@set n=1\n@else\n@set n=2\n@endIf", play => play.Has("n", "2")),
        ["elseIf"] = new("@if false\n@set n=1\n@elseIf true\n@set n=2\n@endIf", play => play.Has("n", "2")),
        ["or"] = new("@if false\n@set n=1\n@or true\n@set n=2\n@endIf", play => play.Has("n", "2")),
        ["endIf"] = new("@if false\n@set n=1\n@endIf\n@set n=2", play => play.Has("n", "2")),
        ["while"] = new("@while n<3\n    @set n++", play => play.Has("n", "3")),
        ["random"] = new("@random weight:0,1\n    @set a=1\n    @set n=a+1", play => play.Has("n", "1")),
        ["group"] = new("@random weight:0,1\n    @set a=1\n    @group\n        @set n++\n        @set n++",
            play => play.Has("n", "2")),
        ["wait"] = new("@wait 60", play => play.Line is null && play.View.Session.Player.TimeToNextEvent is > 50 and < 60),
        ["i"] = new("@i", play => play.Line is null && play.Press(Key.Enter).Line is not null),
        ["async"] = new("@async T\n    @wait 60", play => play.Line is not null && play.State.SideTracks is [{ Name: "T" }]),
        ["delay"] = new("@delay 8\n    @set n=1", play => play.Has("n", "") && play.Wait(6).Has("n", "1")),
        ["await"] = new("@async T\n    @wait 8\n@await T", play => play.Line is null && play.Wait(6).Line is not null),
        ["sync"] = new("@async\n    @sync\n    @goto #End\n@wait 60\n# End",
            play => play.State.Main.Pause.Kind == PauseKind.Continue),
        ["resetState"] = new("@set n=1\n@char Ann\n@resetState IScriptPlayer",
            play => play.Has("n", "") && play.Actor("Ann") is null),
        ["purgeRollback"] = new("One.\n@purgeRollback", play => play.Next().Press(Key.B).Line == "Last."),
        ["pushRollback"] = new("@set n=1\n@pushRollback\n@set n=2", play => play.Press(Key.B).Has("n", "1")),
        ["clearBacklog"] = new("One.\n@clearBacklog",
            play => play.Next().View.Session.Player.History.Backlog(play.State).Count == 1),
        ["title"] = new("@title", play => play.View.Flow.ShowsTitleMenu),
        ["save"] = new("@set n=1\n@save\n@set n=2", play => play.Storage.Read("auto-1") is { } file
            && play.View.Session.Read(file).Snapshot.State.Variables["n"] == 1),

        // Text
        ["print"] = new("@print Hi. author:Ann", play => play.State.LastLine.Speaker == "Ann" && play.Shows("Hi.")),
        ["append"] = new("One.[>]\n@append \" Two.\"\n@i", play => play.Shows("One. Two.")),
        ["br"] = new("One.[br 2]Two.", play => play.Shows("One.\n\nTwo.")) { Use = "[br 2]" },
        ["<"] = new("Hi.[< author:Ann]", play => play.State.LastLine.Speaker == "Ann") { Use = "[< author:Ann]" },
        [">"] = new("Hi.[>]", play => play.Line == "Last.") { Use = "[>]" },
        ["skipInput"] = new("Hi.[skipInput]", play => play.Line == "Last.") { Use = "[skipInput]" },
        ["resetText"] = new("One.[>]\n@resetText\n@i", play => play.Shows("")),
        ["printPicture"] = new("@printer Prose\n@printPicture backgrounds/Red\n@i",
            play => play.State.Get(Pages.Key)["Prose"] is [{ Picture: "backgrounds/Red" }]),
        ["format"] = new("@format (%TEXT%)", play => play.Shows("(Last.)")),
        ["style"] = new("@style b", play => play.View.Presenter.Printers.Latest.Messages[^1].Text == "<b>Last.</b>"),
        ["printer"] = new("@printer Wide", play => play.Printer == "Wide"),
        ["showPrinter"] = new("@showPrinter\n@i", play => play.Printer == "Dialogue"),
        ["hidePrinter"] = new("One.[>]\n@hidePrinter\n@i", play => play.Printer is null),
        ["linkPrinter"] = new("@linkPrinter Wide to:Ann\nAnn: Hi.", play => play.Printer == "Wide"),
        ["unlinkPrinter"] = new("@linkPrinter Wide\n@unlinkPrinter Wide", play => play.Printer == "Dialogue"),

        // Choices
        ["choice"] = new("@choice Go set:n=1", play => play.Line is null && play.Press(Key.D1).Has("n", "1")),
        ["addChoice"] = new("@addChoice Go", play => play.Line is not null && play.Controls.Contains("Go")),
        ["clearChoice"] = new("@addChoice Go id:a\n@addChoice Stay\n@clearChoice id:a !hide",
            play => play.State.Options is [{ Text.Wording: "Stay" }]),
        ["choiceHandler"] =
            new("@choiceHandler ButtonArea\n@choice Go", play => play.State.Options[0].Handler == "ButtonArea"),
        ["input"] = new("@input n value:Io", play => play.Line is null && play.Press(Key.Enter).Has("n", "Io")),

        // Actors
        ["back"] = new("@back Red", play => play.ColorAt(5, 95) == Red),
        ["char"] = new("@char Ann pos:20", play => play.ColorAt(20, 60) == Green),
        ["show"] = new("@char Ann !visible\n@show Ann", play => play.ColorAt(50, 60) == Green),
        ["hide"] = new("@back Red\n@char Ann\n@hide Ann", play => play.ColorAt(50, 60) == Red),
        ["hideChars"] = new("@back Red\n@char Ann\n@hideChars", play => play.ColorAt(50, 60) == Red),
        ["hideAll"] = new("@back Red\n@char Ann\n@hideAll", play => play.ColorAt(50, 60) == Empty),
        ["remove"] = new("@char Ann pos:20\n@remove Ann\n@char Ann", play => play.ColorAt(50, 60) == Green),
        ["arrange"] = new("@char Ann\n@arrange Ann.80", play => play.ColorAt(80, 60) == Green),
        ["slide"] = new("@slide Ann to:80", play => play.ColorAt(80, 60) == Green),
        ["animate"] = new("@char Ann\n@animate Ann posX:30|80", play => play.ColorAt(80, 60) == Green),
        ["moveActor"] = new("@char Ann\n@moveActor Ann to:80", play => play.ColorAt(80, 60) == Green),
        ["chaseActor"] = new("@char Bo pos:90\n@char Ann pos:20\n@chaseActor Ann target:Bo gap:30", play => play.ColorAt(60, 60) == Green),
        ["spinActor"] = new("@char Ann pos:50,60\n@spinActor Ann by:90", play => play.ColorAt(20, 60) == Green),
        ["zoomActor"] = new("@char Ann\n@zoomActor Ann to:9,1 speed:9", play => play.ColorAt(30, 60) == Green),
        ["tickActor"] = new("@char Ann\n@tickActor Ann ticker:Leave params:576", play => play.ColorAt(80, 60) == Green),
        ["pauseMotion"] = new("@char Ann\n@moveActor Ann to:80\n@pauseMotion Ann", play => play.ColorAt(50, 60) == Green),
        ["resumeMotion"] = new("@char Ann\n@moveActor Ann to:80\n@pauseMotion Ann\n@resumeMotion Ann", play => play.ColorAt(80, 60) == Green),
        ["stopMotion"] = new("@char Ann\n@moveActor Ann to:90 speed:20\n@wait 1\n@stopMotion Ann", play => play.ColorAt(70, 60) == Green),
        ["lipSync"] = new("@char Ann\n@lipSync Ann.false\nAnn: This goes on for long enough to be seen.[< speed:0.05]",
            play => Enumerable.Range(0, 8).All(_ => play.Wait(0.03).ColorAt(50, 60) == Green)),

        // The scene
        ["camera"] = new("@char Ann\n@camera offset:5", play => play.ColorAt(24, 60) == Green),
        ["look"] = new("@char Ann\n@look zone:10,0", play => play.Point(new(639, 180)).Wait(3).ColorAt(24, 60) == Green),
        ["startTrans"] = new("@back Red time:0\n@startTrans\n@back Blue", play => play.ColorAt(5, 95) == Red),
        ["finishTrans"] = new("@back Red time:0\n@startTrans\n@back Blue\n@finishTrans", play => play.ColorAt(5, 95) == Blue),
        ["trans"] = new("@back Red time:0\n@trans time:8\n    @back Blue",
            play => play.ColorAt(5, 95) is var mixed && mixed >> 16 > 32 && (mixed & 255) > 16),
        ["movie"] = new("@movie Film time:60", play => play.Line is null && play.Press(Key.Enter).Line is not null),
        ["shake"] = new("@char Ann\n@shake Ann loop! hor! power:4",
            play => Enumerable.Range(0, 8).Any(_ => play.Wait(0.02).ColorAt(50, 60) != Green)),
        ["blur"] = new("@char Ann\n@blur Ann power:1", play => play.ColorAt(53.5f, 60) != Empty),
        ["bokeh"] = new("@char Ann\n@bokeh dist:1 power:10", play => play.ColorAt(53.5f, 60) != Empty),
        ["glitch"] = new("@char Ann\n@glitch time:60 power:4", play => play.Colours() > 2),
        ["filter"] = new("@filter Fade color:blue", play => play.ColorAt(50, 60) == Blue),
        ["rain"] = new("@rain power:1 time:0", play => play.Colours() > 2),
        ["snow"] = new("@snow power:1 time:0", play => play.Colours() > 2),
        ["sun"] = new("@sun time:0", play => play.Colours() > 2),
        ["spawn"] = new("@spawn Snow params:1,0", play => play.Colours() > 2),
        ["despawn"] = new("@spawn Snow params:1,0\n@despawn Snow params:0", play => play.Colours() == 1),
        ["despawnAll"] = new("@snow time:0\n@rain time:0\n@despawnAll", play => play.Colours() == 1),

        // Sound
        ["bgm"] = new("@bgm A", play => play.Playing.Any(sound => sound is { Request.File: "audio/A.ogg", Loop: true })),
        ["sfx"] = new("@sfx A volume:0.5", play => play.Playing.Any(sound => sound is { Loop: false, Volume: 0.5f })),
        ["sfxFast"] = new("@sfx A\n@sfxFast A !restart", play => play.Playing.Count() == 2),
        ["voice"] = new("@voice A", play => play.Playing.Any() && play.State.LastLine.Voice == "A"),
        ["stopBgm"] = new("@bgm A\n@stopBgm", play => !play.Playing.Any()),
        ["stopSfx"] = new("@sfx A loop!\n@stopSfx", play => !play.Playing.Any()),
        ["stopVoice"] = new("@voice A\n@stopVoice", play => !play.Playing.Any()),

        // The interface
        ["showUI"] = new("@showUI SettingsUI", play => play.View.Flow.Page == MenuPages.Settings),
        ["hideUI"] = new("@hideUI", play => !play.View.Presenter.ShowsInterface),
        ["toast"] = new("@toast Hello", play => play.Host.Announcements.Contains("Hello")),
        ["processInput"] = new("One.\n@processInput set:Rollback.false", play => play.Next().Press(Key.B).Line == "Last."),
        ["skip"] = new("# Top\n@set n++\n@skip if:n==2\nOne.\n@goto #Top if:n<2", play =>
            play.Next().Wait(1).Line == "Last."),
        ["unlock"] = new("@unlock Prize", play => play.View.Session.Player.Progress.Unlockables["Prize"]),
        ["lock"] = new("@unlock Prize\n@lock Prize", play => !play.View.Session.Player.Progress.Unlockables["Prize"]),
        ["openURL"] = new("@openURL \"https://example.org/\"", play => play.Host.OpenedUrls is ["https://example.org/"]),

        // What menus do
        ["newGame"] = new("@set n=1\n@newGame Entry#B\n# B", play => play.Has("n", "")),
        ["continueGame"] = new("One.\n@continueGame", play => play.Press(Key.F5).Next().Line == "One."),
        ["saveGame"] = new("@saveGame 3", play => !play.View.Flow.Saves.Slots["slot-3"].IsEmpty),
        ["loadGame"] = new("One.\n@loadGame quick", play => play.Press(Key.F5).Next().Line == "One."),
        ["deleteSave"] =
            new("One.\n@deleteSave quick", play => play.Press(Key.F5).Next().View.Flow.Saves.Slots["quick"].IsEmpty),
        ["exportSave"] = new("@exportSave", play => play.Host.Exports.Count == 1),
        ["importSave"] = new("@exportSave\nOne.\n@importSave", play =>
        {
            play.Host.FileToImport = play.Host.Exports.Values.Single();
            return !play.Next().Wait(1).View.Flow.Saves.Slots["slot-1"].IsEmpty;
        }),
        ["rollBack"] = new("One.\n@rollBack", play => play.Next().Line == "One."),
        ["replay"] = new("@replay Entry#B\n# B", play => play.View.Flow.IsReplaying),
        ["endReplay"] = new("@replay Entry#B\n# B\n@endReplay", play => !play.View.Flow.IsReplaying),
        ["quit"] = new("@quit", play => play.Host.HasQuit),
        ["auto"] = new("@auto\n@wait 60", play => play.View.Flow.Pacing.IsAuto),
        ["replayVoice"] = new("@voice A\nOne.\n@replayVoice 1", play => play.Next().Sounds.Count == 2),
        ["setting"] = new("@setting musicVolume to:0.25", play => play.View.Settings.MusicVolume == 0.25f),
        ["rebind"] = new("@rebind auto", play => play.Press(Key.Q).View.Settings.Keys["auto"] == "Q"),

        // Those of a screen's handler.
        ["close"] = InHandler("close", "", play => play.State.Get(InterfaceState.Key).Screens.IsEmpty),
        ["resume"] = InHandler("resume", "@stop", play => play.Line == "Last."),
        ["confirm"] = InHandler("confirm", "", play => play.Controls.Contains("Cancel")),
        ["pick"] = InHandler("pick", "@choice A\n@choice B set:n=2", play => play.Has("n", "2")),
        ["answer"] = new("@set used=\"answer\"\n@showUI Own\n@input n", play => play.Has("n", "1")) { Use = "answer" },

        // Those that have meaning only in Unity say so.
        ["loadScene"] = new("@loadScene Menu", IsReportedAsUnitys),
        ["unloadScene"] = new("@unloadScene Menu", IsReportedAsUnitys),
        ["timeline"] = new("@timeline Intro", IsReportedAsUnitys),
        ["enterDialogue"] = new("@enterDialogue", IsReportedAsUnitys),
        ["exitDialogue"] = new("@exitDialogue", IsReportedAsUnitys),
    };

    private const uint Red = 0xFF0000, Green = 0x00FF00, Blue = 0x0000FF, Empty = 0x0B0C10;

    private const string OwnScreen = """
        <button onclick='@close if:used=="close" @resume if:used=="resume" @confirm Sure? if:used=="confirm"
          @pick 2 if:used=="pick"'>Own</button>
        <p style="animation: fade-in 1s" onanimationend='@answer 1 if:used=="answer"'></p>
        """;

    public static Game GameOf(string script, Catalog catalog) => MemoryFiles.Of(script + "\nLast.")
        .WithPicture("backgrounds/Red", 0xFF000000 | Red).WithPicture("backgrounds/Blue", 0xFF000000 | Blue)
        .WithPicture("characters/Ann/Default", 0xFF000000 | Green, 100, 900)
        .WithPicture("characters/Ann/Default.talk", 0xFFFFFFFF, 100, 900)
        .With("audio/A.ogg", "").With("movies/Film.mp4", "")
        .With("screens/Own.html", OwnScreen).Load((catalog ?? Game.CreateCatalog()).Add(Leave));

    public static ActorTicker Leave =>
        new("Leave", (actor, numbers) => Motion.Move.To(actor, actor.Position with { X = numbers[0] }, 500));

    /// <summary>A case for a command that a button of <see cref="OwnScreen"/> runs if <c>used</c> names it.</summary>
    private static EffectCase InHandler(string command, string then, Func<Screenplay, bool> holds) =>
        new($"@set used=\"{command}\"\n@showUI Own\n{then}", play => holds(play.Click("Own"))) { Use = command };

    private static bool IsReportedAsUnitys(Screenplay play) =>
        play.Problems is [{ Code: "unity-only" }] && play.Line == "Last.";

    extension(Screenplay play)
    {
        private string Printer => play.View.Presenter.Printers.Latest?.Actor.Id;

        private bool Has(string variable, string value) => play.State.Variables[variable].ToString() == value;

        private ActorState Actor(string id) => play.State.Get(ActorSort.Characters.State)[id];

        private bool Shows(string text) =>
            play.View.Presenter.Printers.Latest is { } printer
                && string.Concat(printer.Text.Spans.Select(span => span.Text)) == text;

        /// <summary>How many colours there are above the dialogue box.</summary>
        private int Colours()
        {
            using var frame = play.Host.Capture();
            return frame.Pixels.Take(frame.Width * frame.Height / 2).Distinct().Count();
        }
    }
}
