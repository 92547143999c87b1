namespace Footlight.Engine;

/// <summary>Carries out what the commands of menus ask for, once their handler has ended.</summary>
internal sealed class MenuActions(GameView game, MenuData data, SettingsData settings)
{
    private GameFlow Flow => game.Flow;

    private SaveStore Saves => Flow.Saves;

    private GameSession Session => game.Session;

    /// <summary>Follows a link that the player clicked in some text.</summary>
    public void Follow(string link)
    {
        if (link.StartsWith(RichText.TipLink, StringComparison.Ordinal))
        {
            data.Tip = link[RichText.TipLink.Length..];
            Flow.Page = MenuPages.Tips;
        }
        else
        {
            game.Root?.Host.OpenUrl(link);
        }
    }

    public void Obey(MenuCue cue)
    {
        switch (cue)
        {
            case MenuCue.ShowPage { Name: MenuPages.Confirmation }:
                Flow.Notices.Confirmation = null;
                break;
            case MenuCue.ShowPage page:
                Flow.ShowPage(page.Name, page.IsShown);
                break;
            case MenuCue.NewGame start:
                NewGame(start.Start);
                break;
            case MenuCue.LoadLatest when Saves.Slots.Latest is { } latest:
                Flow.Load(latest.Name);
                break;
            case MenuCue.SaveTo save:
                Save(save.Slot);
                break;
            case MenuCue.LoadFrom load:
                Flow.Load(load.Slot);
                break;
            case MenuCue.Delete delete:
                Saves.Delete(delete.Slot);
                break;
            case MenuCue.Export { Slot: { } slot }:
                Saves.Export(slot);
                break;
            case MenuCue.Export when Flow.CanSave:
                Saves.ExportGameInHand();
                break;
            case MenuCue.Import:
                Saves.Import(number => data.LastSlot = number);
                break;
            case MenuCue.RollBack back:
                RollBack(back.Line);
                break;
            case MenuCue.Replay replay:
                Flow.Replay(replay.Start);
                break;
            case MenuCue.LeaveToTitle:
                Flow.ShowTitle();
                break;
            case MenuCue.Quit:
                Flow.Quit();
                break;
            case MenuCue.Auto auto:
                Flow.Pacing.IsAuto = auto.IsOn;
                break;
            case MenuCue.Setting setting:
                game.Settings = settings.With(setting.Name, setting.Value);
                break;
            case MenuCue.Rebind rebind:
                game.Controls.Rebind(rebind.Action);
                break;
            case MenuCue.PlayVoice voice when EntryOf(voice.Line)?.Line is { Voice: { } clip } line:
                game.Presenter.Sounds.Play(new(new(Channel.Voice, clip) { Speaker = line.Speaker })
                {
                    IfPlaying = IfPlaying.Restart
                });
                break;
            case MenuCue.Pick pick:
                Session.Driver.Pick(pick.Option);
                break;
            case MenuCue.Confirm ask:
                Flow.Notices.Confirmation = new(ask.Question, ask.Verb, ask.Yes!);
                break;
            case MenuCue.Answer answer:
                Answer(answer.Text);
                break;
        }
    }

    /// <summary>A script's name alone stands for the place in it where the game starts, if it starts there.</summary>
    private void NewGame(Place? asked)
    {
        var usual = Session.Game.Starts.FirstOrDefault(start =>
            asked is not { } place || (place.Step == 0 && place.Script == start.Script));
        if ((usual.Exists ? usual : asked) is { } chosen)
            Flow.NewGame(chosen);
    }

    private void Save(string slot)
    {
        if (!Flow.CanSave)
        {
            Flow.Notices.Toast("There is nothing to save here");
            return;
        }

        Saves.Save(slot);
        if (slot.Split('-') is ["slot", var digits] && int.TryParse(digits, out var number))
            data.LastSlot = number;
    }

    private void RollBack(int? line)
    {
        if (line is null)
            Flow.RollBack();
        else if (EntryOf(line.Value)?.Moment is { } moment)
            Flow.RollBack(moment);
    }

    private BacklogEntry? EntryOf(int line) =>
        Session.Player.History.Backlog(Session.Player.State).FirstOrDefault(entry => entry.Line.Number == line);

    private void Answer(string text)
    {
        if (Flow.Notices.Confirmation is { } confirmation)
        {
            Flow.Notices.Confirmation = null;
            confirmation.Yes();
        }
        else if (Session.Player.State.Question is { } question)
        {
            Session.Driver.Answer(question, text);
        }
    }
}
