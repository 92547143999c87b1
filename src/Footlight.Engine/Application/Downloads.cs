namespace Footlight.Engine;

/// <summary>What the menus show of waiting and of the network.</summary>
/// <param name="IsLoading">Whether the player has been kept waiting for long enough to be told.</param>
/// <param name="Delivery">How the download stands.</param>
/// <param name="KeptPercent">How much of the game is kept for offline play.</param>
internal readonly record struct DownloadStatus(bool IsLoading, Delivery Delivery, int KeptPercent);

/// <summary>Tells the player when the game waits for a file, and when it has a new version.</summary>
internal sealed class Downloads(GameMedia media, Presenter presenter, Notices notices)
{
    private const double SecondsUntold = 0.5;

    // A version that was declined is offered again only while the game waits for a file that went with the old one.
    private const double SecondsBetweenOffers = 10;

    private double waited;
    private double? sinceOffer;

    /// <summary>The player has agreed to start the new version.</summary>
    public event Action? Reloading;

    public DownloadStatus Status { get; private set; }

    /// <summary>A text that the game cannot go on without, such as the translation that the player has just chosen.</summary>
    public string? Awaited { get; private set; }

    public int Megabytes => (int)Math.Ceiling((media.Remote?.Bytes ?? 0) / 1e6);

    /// <summary>Says whether a text has to be waited for, and if so starts to download it.</summary>
    public bool Await(string? file)
    {
        Awaited = file is null || media.Remote?.IsHere(file) != false ? null : file;
        if (Awaited is not null)
            media.Remote!.Fetch(Awaited);

        return Awaited is not null;
    }

    public void KeepAll(bool isOn) => media.Remote?.KeepAll(isOn);

    /// <summary>Lets time pass, and says whether the awaited text has arrived.</summary>
    public bool Update(double seconds)
    {
        var hasArrived = Awaited is not null && media.Remote!.IsHere(Awaited);
        if (hasArrived)
            Awaited = null;

        var delivery = media.Remote?.Delivery ?? Delivery.None;
        var isWaiting = presenter.IsLoading || presenter.Movie.IsLoading || Awaited is not null
            || (delivery & Delivery.HoldsInput) != 0;
        waited = isWaiting ? waited + seconds : 0;
        Status = new(waited >= SecondsUntold, delivery, (int)(100 * (media.Remote?.KeptShare ?? 0)));
        if ((delivery & Delivery.IsOutdated) != 0 && notices.Confirmation is null)
            OfferReload(seconds);

        return hasArrived;
    }

    private void OfferReload(double seconds)
    {
        sinceOffer += seconds;
        if (sinceOffer is not null && !(Status.IsLoading && sinceOffer >= SecondsBetweenOffers))
            return;

        sinceOffer = 0;
        notices.Confirmation = new("There is a new version of the game. Save, and load it now?", "Reload", () =>
        {
            Reloading?.Invoke();
            media.Remote!.Reload();
        });
    }
}
