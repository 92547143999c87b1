namespace Footlight.Engine;

/// <summary>What a player is told when a browser will not store. They are here to be translated with the menus.</summary>
internal static class BrowserStorageWords
{
    public const string Full = "The browser's storage is full. Delete a save, or use 'To a file' on the Save page.";
    public const string Blocked = "The browser is blocking storage. Allow site data, or use 'To a file' on the Save page.";
}
