namespace Footlight.Tools;

/// <summary>All that the engine's own menus say. A test holds the list against their source.</summary>
internal static class InterfaceTexts
{
    public static readonly (string Place, string[] Texts)[] All =
    [
        ("title and pause menus",
        [
            "New game", "Continue", "Resume", "Title", "Quit", "History", "Save",
            "Load", "Gallery", "Tips", "Settings", "Close",
            "Go back to the title? Continue will bring you here again.", "Quit the game? Continue will bring you here again.",
        ]),
        ("toolbar", ["Back", "Auto", "Skip", "Menu", "Skipping stops at text you have not read"]),
        ("dialogs",
            ["OK", "Cancel", "Go back", "The End", "The story cannot go on", "Your answer",
                "Type a number.", "Type true or false.", "At least {n} characters.",
            "Only {n}."]),
        ("history", ["Earlier", "Nothing has been said yet.", "Go back to this line?", "Play the voice"]),
        ("saves",
        [
            "Slot",
            "Empty", "Quick save", "Autosave", "Quick and automatic", "Previous page",
            "Next page", "Saved", "Import", "Imported",
            "Export",
            "Replace", "Replace this save?", "Delete", "Delete this save?",
            "There is no quick save", "There is no save here.",
            "To a file", "There is nothing to save here", "This save cannot be stored here. Play it now?", "Play",
            "This was saved in another window. Replace it?", "This was saved in another window. Delete it?",
            "This save is damaged, so the one that was in its slot before is loaded.",
            "The record of what you have read is damaged, so some lines may count as unread.",
            "Your progress was damaged, so its previous copy is used.",
            "Your settings were damaged, so their previous copy is used.",
            "just now", "{n} min ago", "{n} h ago", "{n} days ago",
            "The browser's storage is full. Delete a save, or use 'To a file' on the Save page.",
            "The browser is blocking storage. Allow site data, or use 'To a file' on the Save page.",
            "The game cannot be saved. Leave, and lose it?",
            "Your settings were damaged, and have been reset.",
            "Your progress was damaged. Your saves are safe, but what you had unlocked is lost.",
            "One of your saves is damaged. This is the latest that is whole.",
            "This save is from another game.", "Every slot is in use. Delete a save first.",
            "The story has changed here since you saved. It goes on from the nearest point.",
        ]),
        ("settings",
        [
            "Text", "Language", "Text speed", "Auto-play speed", "Text size",
            "Skip unread text", "Sound", "Everything", "Music",
            "Effects", "Voices", "Display", "Full screen", "High contrast", "Reduced motion",
            "Offline play", "Keep on this device", "{menu.megabytes} MB",
        ]),
        ("loading",
        [
            "Loading…", "No connection. Trying again…", "There is a new version of the game. Save, and load it now?", "Reload",
        ]),
        ("controls",
        [
            "Controls", "Keyboard", "Mouse", "Touch", "Gamepad", "Press a key",
            "Reset the keys", "Read on", "Skip while held",
            "Hide the text", "Quick load", "Click", "Wheel up", "Middle click",
            "Right click", "Tap", "Swipe right", "Swipe up",
            "Swipe down",
        ]),
        ("extras",
        [
            "Scenes", "Endings", "Achievements", "About", "Endings: {endings.unlocked} of {endings.count}",
            "Achievements: {achievements.unlocked} of {achievements.count}",
        ]),
        ("gallery and tips", ["Next", "Locked", "Tips appear here as you come across them."]),
    ];
}
