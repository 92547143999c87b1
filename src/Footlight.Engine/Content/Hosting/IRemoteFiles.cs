namespace Footlight.Engine;

/// <summary>How the download of a game stands.</summary>
[Flags]
internal enum Delivery
{
    None = 0,

    /// <summary>The player has pressed something, which the host holds back until the whole story is here.</summary>
    HoldsInput = 1,

    /// <summary>The network or the server fails, and the host keeps trying.</summary>
    IsFailing = 2,

    /// <summary>The server has a newer version of the game.</summary>
    IsOutdated = 4,

    /// <summary>The game can be kept for offline play.</summary>
    CanKeep = 8,

    /// <summary>All of the game is kept, or is going to be.</summary>
    KeepsAll = 16,
}

/// <summary>A game's files that come over a network, so that one may not be here yet.</summary>
internal interface IRemoteFiles : IGameFiles
{
    Delivery Delivery { get; }

    /// <summary>The size of the whole game.</summary>
    double Bytes { get; }

    /// <summary>How much of it is kept for offline play, from 0 to 1.</summary>
    double KeptShare { get; }

    /// <summary>Whether a text can be read, or a sound played, with no wait.</summary>
    bool IsHere(string path);

    /// <summary>Starts to download a text.</summary>
    void Fetch(string path);

    /// <summary>Says which sounds may be needed next, nearest first.</summary>
    void Expect(IReadOnlyList<string> sounds);

    void KeepAll(bool isOn);

    /// <summary>Starts the game anew, in the server's version.</summary>
    void Reload();
}
