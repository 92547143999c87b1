namespace Footlight.Story;

/// <summary>Storage that is too slow to wait for within a frame, and that other copies of the game use too.</summary>
internal interface ISharedStorage : IStorage
{
    /// <summary>
    /// Starts to store. Reading gives the new content at once. The task gives false, with nothing
    /// stored, if another copy of the game has written under that name since it was last read; and
    /// fails with an <see cref="IOException"/> if the storage is full or blocked.
    /// </summary>
    Task<bool> BeginWrite(string name, byte[] content);

    /// <summary>Sees that all which has been begun is safe even if the game ends now.</summary>
    void Secure();
}
