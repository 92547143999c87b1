namespace Footlight.Engine.Tests;

/// <summary>
/// The scripts in which <see cref="ParameterTests"/> tries each parameter. The command under trial stands between « and ». A new
/// parameter of a usual name or type needs no entry here.
/// </summary>
internal static class ParameterTrials
{
    /// <summary>The parameters that are accepted in silence and change nothing, each with the reason that the manual gives.</summary>
    public static readonly Dictionary<string, string> Exceptions = new()
    {
        ["goto.hold"] = "Files are loaded and freed by looking ahead",
        ["goto.release"] = "Files are loaded and freed by looking ahead",
        ["resetText.resetAuthor"] = "The name always goes with the text",
        ["openURL.target"] = "A page always opens in a new tab",
    };

    private const string Cast = "@back Red time:0\n@char Ann pos:20 time:0\n@char Bo pos:80 time:0\n";
    private const string Fading = Cast + "@char Ann pos:60 tint:red time:2\n@back Red pos:60 time:2\n@camera zoom:0.5 time:2\n@wait 0.3\n";
    private const string Panels = "@printer Wide pos:50,50 time:0\n@addChoice Go\n@choiceHandler ButtonList pos:50,50 time:0\n";
    private const string Saves = "@saveGame 1\n@set n=1\nOne.[>]\n@saveGame 2\n";
    private const string Tracks = "@async A\n    @wait 1\n    @set a=1\n@async B\n    @wait 2\n    @set b=1\n";
    private const string Moving = Cast + "@moveActor Ann,Bo to:50\n@spinActor Ann,Bo\n@wait 0.1\n";
    private const string Labels = "\n# A\n@set a=1\n@stop\n# B\n@set b=1";
    private const string Choices = "\n@set after=1\n@stop" + Labels;

    /// <summary>By command, or by command and parameter. Several names may share one.</summary>
    private static readonly Dictionary<string, string> Scripts = Spread(new()
    {
        ["<"] = "Hi,[wait 0.1] you and all.«[<]»",
        ["<.author <.join"] = "One.[>]\nTwo.«[<]»",
        ["addChoice choice"] = "«@% Go»" + Choices,
        ["addChoice.id"] = "«@% Go»\n@addChoice Stay\n@clearChoice id:Ann !hide",
        ["choice.id"] = "@delay 0.3\n    @clearChoice id:Ann !hide\n«@% Go»\n@choice Stay",
        ["addChoice.pos choice.pos"] = "«@% Go handler:ButtonArea»",
        ["addChoice.show choice.show"] = "«@% Go»\n@wait 9",
        ["addChoice.play choice.play"] = "«@% Go»\n@set after=1",
        ["clearChoice.hide"] = "@addChoice Go\n«@clearChoice»\n@addChoice Stay !show\n@wait 9",
        ["animate"] = Cast + "«@animate Ann posX:40|60 appearance:Glad|Default time:1»",
        ["animate.play"] = Cast + "«@animate Ann»",

        // A line that starts with a semicolon is the handler of a button, which is clicked.
        ["pick"] = ";«@pick 1»\n@showUI Own\n@choice A set:a=1\n@choice B set:b=1",
        ["answer"] = ";«@answer 1»\n@showUI Own\n@input n",
        ["confirm"] = ";«@confirm Sure?» @set n=1\n@showUI Own",
        ["append"] = "@showPrinter\n«@append Hi»\n@i",
        ["br"] = "@showPrinter\n«@br»\n@append Hi\n@i",
        ["arrange"] = Cast + "«@arrange»",
        ["async"] = "«@async A»\n    @set n++\n    @wait 0.2\n@await A\n@set after=1",
        ["await"] = Tracks + "«@await A»",
        ["stop"] = Tracks + "«@stop A»",
        ["sync"] = "@async A\n    @wait 9\n    @set a=1\n@async B\n    @wait 9\n    @set b=1\n@async C\n    «@sync A»\n    @stop\n@await A\n@set after=1",
        ["back"] = Fading + "«@back Blue via:Custom pos:40 time:1 dissolve:Blue»",
        ["char"] = Fading + "«@char Ann.Glad via:Custom pos:40 time:1 dissolve:Blue»\nAnn: Hi.",
        ["char.avatar"] = "@printer Wide\n«@char Ann»\nAnn: Hi.",
        ["printer"] = Panels + "@showPrinter Wide\n@wait 0.5\n@printer Wide pos:20,20 time:2\n@wait 0.3\n«@printer Wide pos:70,70 time:1»\n@i",
        ["printer.position"] = "«@printer Wide»",
        ["printer.appearance printer.pose printer.anchor"] = Cast + "@printer Bubble pos:50,50\n«@printer Bubble»\nAnn: Hi.",
        ["printer.default printer.id printer.idAndAppearance"] = "«@printer Fullscreen»",
        ["printer.hideOther"] = "@showPrinter\n«@printer Wide»\n@i",
        ["choiceHandler"] = Panels + "@wait 0.5\n@choiceHandler ButtonList pos:20,20 time:2\n@wait 0.3\n«@choiceHandler ButtonList pos:70,70 time:1»\n@i",
        ["choiceHandler.position choiceHandler.pose"] = "@addChoice Go\n«@choiceHandler ButtonList»",
        ["choiceHandler.default choiceHandler.handlerId choiceHandler.id"] = "«@choiceHandler ChatReply»\n@choice Go",
        ["back.position"] = "«@back Red»",
        ["char.position"] = "«@char Ann»",
        ["bgm sfx sfxFast voice"] = "«@% A fade:1»",
        ["bgm.time sfx.time bgm.lazy sfx.lazy"] = "@% A loop! fade:2\n@wait 0.3\n«@% A volume:0.1 time:1»",
        ["sfxFast.time sfxFast.lazy"] = "@sfx A loop! fade:2\n@wait 0.3\n«@% A volume:0.1 time:1 !restart !additive»",
        ["voice.time voice.lazy"] = "@voice A fade:2\n@wait 0.3\n«@voice A volume:0.1»",
        ["sfxFast.restart sfxFast.additive"] = "@sfx A\n«@sfxFast A !restart»",
        ["voice.authorId"] = Cast + "«@voice A»",
        ["stopBgm"] = "@bgm A fade:2\n@wait 0.3\n«@stopBgm fade:1»",
        ["stopSfx"] = "@sfx A loop! fade:2\n@wait 0.3\n«@stopSfx fade:1»",
        ["stopVoice"] = "@voice A fade:2\n@wait 0.3\n«@stopVoice fade:1»",
        ["blur bokeh glitch rain snow sun shake arrange hideAll hideChars"] = Cast + "«@%»",
        ["shake"] = Cast + "«@shake Ann»",
        ["camera"] = Fading + "«@camera offset:2,1 zoom:0.1 time:1»",
        ["look"] = Cast + "«@look»",
        ["clearChoice"] = "@addChoice Go id:Ann\n@addChoice Stay id:Bo\n«@clearChoice id:Ann»\n@wait 9",
        ["delay"] = "«@delay 1»\n    @set n=1",
        ["deleteSave exportSave"] = Saves + "«@% 1»",
        ["loadGame"] = Saves + "Two.\n«@loadGame 1»",
        ["despawn despawnAll"] = "@snow time:0\n@rain time:0\n«@despawn Snow»",
        ["despawnAll"] = "@snow time:0\n«@despawnAll»",
        ["if unless"] = "«@% true»\n    @set n=1",
        ["while"] = "«@while false»\n    @set n++\n    @wait 1",
        ["elseIf or"] = "@if false\n«@% true»\n@set n=1\n@endIf",
        ["filter"] = "«@filter Grade»",
        ["finishTrans"] = Cast + "@startTrans\n@back Blue\n«@finishTrans Custom time:1 dissolve:Blue»",
        ["trans"] = Cast + "«@trans Custom time:1 dissolve:Blue»\n    @back Blue",
        ["format"] = "«@format (%TEXT%)»",
        ["style"] = "«@style b»",
        ["goto gosub"] = Cast + "«@% Other»" + Labels,
        ["return"] = Cast + "@gosub Other\n@i\n# Sub\n«@return»",
        ["newGame replay"] = "@goto #C if:g_again\n@set g_again=true\n«@% Entry#A»" + Labels + "\n# C",
        ["hide remove"] = Cast + "«@% Ann»\n@wait 0.7\n@char Ann",
        ["hideAll.remove hideChars.remove"] = Cast + "«@%»\n@wait 0.7\n@char Ann",
        ["hide.lazy hideAll.lazy hideChars.lazy"] = Cast + "@hide Ann time:0\n@char Ann time:2\n@wait 0.3\n«@% time:1»",
        ["hide.lazy"] = Cast + "@hide Ann time:0\n@char Ann time:2\n@wait 0.3\n«@hide Ann time:1»",
        ["show"] = Cast + "@hide Ann,Bo time:2\n@wait 0.3\n«@show Ann time:1»",
        ["hidePrinter"] = "@showPrinter time:0\n«@hidePrinter»\n@set n=1\n@i",
        ["showPrinter"] = "«@showPrinter»\n@set n=1\n@i",
        ["hideUI"] = "@showUI Own,Second time:0\n@wait 0.05\n«@hideUI»",
        ["showUI"] = "@hideUI time:0\n@wait 0.05\n«@showUI»",
        ["showUI.uINames showUI.time"] = "@wait 0.05\n«@showUI Own»",
        ["input"] = "«@input n»\n@set after=1",
        ["input.play"] = "«@input n nostop!»\n@stop",
        ["linkPrinter"] = "«@linkPrinter Wide»\nAnn: Hi.",
        ["unlinkPrinter"] = "@linkPrinter Fullscreen to:Ann\n«@unlinkPrinter Fullscreen»\nAnn: Hi.",
        ["lipSync"] = Cast + "«@lipSync Ann.false»\n@voice A authorId:Ann",
        ["loadScene unloadScene timeline lock unlock"] = "«@% Ann»",
        ["movie"] = "«@movie Film time:9»",
        ["movie.moviePath"] = "«@movie Film time:0»",
        ["openURL"] = "«@openURL \"https://example.org/\"»",
        ["print"] = "@print Earlier !waitInput speed:0\n«@print \"A rather longer line\"»\n@set after=1",
        ["print.default print.fadeTime"] = "@showPrinter time:0\n«@print Hi printer:Wide»",
        ["printPicture"] = "«@printPicture buttons/Red printer:Prose»\n@i",
        ["print.class print.portrait"] = "«@print Hi author:Ann printer:Prose»",
        ["random"] = "«@random»\n    @set a=1\n    @set b=1",
        ["replayVoice rollBack"] = "@voice A\nOne.[>]\n@pushRollback\n@voice B\nTwo.[>]\n@pushRollback\nThree.\n«@% 1»",
        ["resetState"] = Cast + "@set n=1\n«@resetState»",
        ["resetText"] = "One.[>]\n«@resetText»\n@i",
        ["save"] = "«@save»\nOne.\n@loadGame auto-1" + Labels,
        ["saveGame"] = "«@saveGame 1»",
        ["set"] = "@set n=1\n«@set n=2»\n@set n=3 if:n==9",
        ["set.to"] = "«@set n»",
        ["set.const"] = "«@set n=2»\n@set n=3",
        ["setting"] = "«@setting musicVolume to:0.25»",
        ["slide"] = Fading + "«@slide Ann to:10 time:1»",
        ["spawn"] = "«@spawn Snow»",
        ["toast"] = "«@toast Hello»",
        ["wait"] = "«@wait 1»",
        ["moveActor"] = Moving + "«@moveActor Ann to:90,20 speed:60 gain:9»",
        ["moveActor.then"] = Cast + "@zoomActor Ann to:1.2\n«@moveActor Ann to:90»",
        ["chaseActor.level"] = Cast + "@char Bo pos:80,40 time:0\n«@chaseActor Ann target:Bo»",
        ["spinActor"] = Moving + "«@spinActor Ann by:40 gain:9»",
        ["spinActor.then"] = Cast + "@moveActor Ann to:50\n«@spinActor Ann»",
        ["zoomActor"] = Cast + "@moveActor Ann to:50\n«@zoomActor Ann to:1.3 gain:0.1»",
        ["chaseActor"] = Cast + "@char Cy pos:50 time:0\n@moveActor Cy to:99 speed:9\n@zoomActor Ann to:2\n«@chaseActor Ann target:Cy speed:30 gain:30 delay:0.2»",
        ["tickActor"] = Cast + "@zoomActor Ann to:2\n«@tickActor Ann ticker:Nudge params:90»",
        ["pauseMotion stopMotion"] = Moving + "«@% Ann»",
        ["resumeMotion"] = Moving + "@pauseMotion *\n«@resumeMotion Ann»",
    });

    /// <summary>Two values, by command and parameter, by parameter, or by type.</summary>
    private static readonly Dictionary<string, string> Values = Spread(new()
    {
        ["boolean"] = "true false",
        ["decimal"] = "0.3 0.9",
        ["integer"] = "1 2",
        ["decimal list"] = "30,70 60,20",
        ["colour"] = "red blue",
        ["easing"] = "EaseInQuad EaseOutQuad",
        ["expression"] = "true false",
        ["text string"] = "Ann Bo",
        ["string list"] = "Ann Bo",
        ["endpoint"] = "Entry#A Entry#B",
        ["set set.expression"] = "x=1 x=2",
        ["do"] = "\"@set x=1\" \"@set x=2\"",
        ["printer printerId printer.id printer.idAndAppearance"] = "Dialogue Fullscreen",
        ["back.id"] = "MainBackground Over",
        ["look.speed"] = "0.3,0.3 2,2",
        ["printPicture.path portrait"] = "buttons/Red buttons/Blue",
        ["printPicture.printer"] = "Prose Chat",
        ["class"] = "plain faint",
        ["answer.text"] = "1 2",
        ["toast.appearance"] = "warning plain",
        ["chaseActor.limit"] = "31 39",
        ["handler handlerId choiceHandler.id"] = "ButtonList ChatReply",
        ["button dissolve avatar"] = "Red Blue",
        ["via transition"] = "Ripple Blinds",
        ["appearance"] = "Default Glad",
        ["back.appearance appearanceAndTransition"] = "Red Blue",
        ["printer.appearance printer.pose"] = "Left Right",
        ["idAndAppearance"] = "Ann.Glad Bo.Default",
        ["pose"] = "Near Far",
        ["look"] = "left right",
        ["arrange.look"] = "true false",
        ["scale zoomActor.to"] = "0.5 1.5",
        ["position offset"] = "1,1 -2,-1",
        ["rotation"] = "0,0,10 0,0,40",
        ["animate.rotation posX posY roll by"] = "10 40",
        ["posZ"] = "10 90",
        ["visibility"] = "true false",
        ["animate.tint"] = "red blue",
        ["animate.easing"] = "EaseInQuad EaseOutQuad",
        ["animate.time waitMode"] = "0.3 0.9",
        ["animate.play"] = "Hop Nod",
        ["characterPositions"] = "Ann.40 Ann.60",
        ["trackId path"] = "A B",
        ["intro"] = "A B",
        ["goto.path gosub.path newGame.path replay.path"] = "Entry#A Entry#B",
        ["group"] = "Soft BGM",
        ["bgm.pos sfx.pos sfxFast.pos voice.pos"] = "-4 4",
        ["dist"] = "60 110",
        ["count"] = "1 9",
        ["slot"] = "1 2",
        ["spawn.path despawn.path"] = "Snow Rain",
        ["spawn.params despawn.params"] = "0.3 0.9",
        ["filter.name"] = "Grain Lens",
        ["templates"] = "(%TEXT%) -%TEXT%-",
        ["textStyles"] = "b u",
        ["goto.reset gosub.reset return.reset exclude resetState.only"] = "ICharacterManager IBackgroundManager",
        ["uINames"] = "Own Second",
        ["type"] = "string numeric",
        ["min"] = "0 9",
        ["letters"] = "a b",
        ["charIdAndAllow"] = "Ann.true Ann.false",
        ["moviePath"] = "Film Other",
        ["url"] = "\"https://example.org/a\" \"https://example.org/b\"",
        ["processInput.set"] = "Continue.true Continue.false",
        ["camera.set"] = "A.true A.false",
        ["weight"] = "0,1 1,0",
        ["action"] = "auto skip",
        ["set.to setting.to"] = "0.25 0.5",
        ["setting.name"] = "musicVolume voiceVolume",
        ["only"] = "move spin",
        ["ticker"] = "Nudge Leave",
        ["limit"] = "91 99",
        ["moveActor.limit"] = "61 69",
        ["zoomActor.limit"] = "0.51 0.9",
        ["chaseActor.target"] = "Bo Cy",
        ["chaseActor.rounds"] = "1 5",
    });

    /// <summary>The same script with each of two values.</summary>
    public static string[] For(CommandDefinition command, ParameterDefinition parameter)
    {
        var name = $"{command.Name}.{parameter.Name}";
        var script = Scripts.GetValueOrDefault(name) ?? Scripts.GetValueOrDefault(command.Name) ?? "«@%»";
        var values = Values.GetValueOrDefault(name) ?? Values.GetValueOrDefault(parameter.Name) ?? Values[parameter.Type.Name];
        var parts = script.Replace("@%", "@" + command.Name).Split('«', '»');
        return [.. Words(values).Select(value => parts[0] + With(parts[1], command, parameter, value) + parts[2])];
    }

    public static Game GameOf(string script)
    {
        const string Config = """
            [audio.groups]
            Soft = 0.5
            [characters."*".poses]
            Near = { scale = [2, 2, 1] }
            Far = { scale = [0.5, 0.5, 1] }
            [backgrounds."*".poses]
            Near = { scale = [2, 2, 1] }
            Far = { scale = [0.5, 0.5, 1] }
            [choice_handlers."*".poses]
            Near = { scale = [2, 2, 1] }
            Far = { scale = [0.5, 0.5, 1] }
            """;
        var handler = script.Split('\n').FirstOrDefault(line => line.StartsWith(';'))?[1..] ?? "";
        var own = handler.StartsWith("@answer", StringComparison.Ordinal)
            ? $"<p style='animation: fade-in 1s' onanimationend='{handler}'></p>"
            : $"<button onclick='{handler}'>Own</button>";
        var other = script.Split('\n').FirstOrDefault(line => line.StartsWith("@return", StringComparison.Ordinal));
        var files = MemoryFiles.Of(script + "\nLast.", config: Config).With("scripts/Other.nani", other ?? "Other.")
            .With("screens/Own.html", own).With("screens/Second.html", "<p>Second</p>")
            .With("screens/look.css", ".appearance-glad choice, .appearance-glad button { color: red } .faint { opacity: 0.5 }")
            .With("movies/Film.webm", File.ReadAllBytes(Repository.PathOf("samples/showcase/movies/Stars.webm")));
        string[] pictures =
        [
            "backgrounds/Red", "backgrounds/Blue", "masks/Red", "masks/Blue", "buttons/Red", "buttons/Blue", "avatars/Red", "avatars/Blue",
            "characters/Ann/Default", "characters/Ann/Default.talk", "characters/Ann/Glad", "characters/Bo/Default", "characters/Bo/Glad",
            "characters/Cy",
        ];

        // Each has a size of its own, by which it is told apart.
        foreach (var (index, path) in pictures.Index())
            files.WithPicture(path, 0xFF808080, 20 + index, 20);
        foreach (var path in new[] { "audio/A.ogg", "audio/B.ogg", "voice/Entry/Ann.ogg", "voice/Entry/Bo.ogg", "movies/Other.mp4" })
            files.With(path, "");

        ActorTicker nudge = new("Nudge", (actor, numbers) => Motion.Move.AtAngle(actor, 0, numbers[0]).ForAtMost(0.5));
        return files.Load(Game.CreateCatalog().Add(EffectOfEachCommand.Leave).Add(nudge));
    }

    private static string With(string line, CommandDefinition command, ParameterDefinition parameter, string value)
    {
        var closing = line.EndsWith(']') ? "]" : "";
        var words = Words(line[..^closing.Length]).ToList();
        words.RemoveAll(word => word.Contains(':') || word.Contains('!')
            ? command.Find(word.Split(':')[0].Trim('!')) == parameter || (word.StartsWith('"') && parameter.IsNameless)
            : word != words[0] && parameter.IsNameless);
        words.Insert(parameter.IsNameless ? 1 : words.Count, parameter.IsNameless ? value : $"{parameter.Name}:{value}");
        return string.Join(' ', words) + closing;
    }

    private static IEnumerable<string> Words(string text) =>
        System.Text.RegularExpressions.Regex.Matches(text, "(?:\"[^\"]*\"|\\S)+").Select(match => match.Value);

    private static Dictionary<string, string> Spread(Dictionary<string, string> shared)
    {
        Dictionary<string, string> each = [];
        foreach (var (names, text) in shared)
            foreach (var name in names.EndsWith(" list", StringComparison.Ordinal) ? [names] : names.Split(' '))
                each[name] = text;
        return each;
    }
}
