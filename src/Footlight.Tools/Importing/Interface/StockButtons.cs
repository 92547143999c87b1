namespace Footlight.Tools;

/// <summary>What one of Naninovel's own buttons does, as a screen says it.</summary>
/// <param name="Commands">Its handler.</param>
/// <param name="Condition">When it is there; null for always.</param>
internal sealed record StockButton(string Commands, string? Condition = null)
{
    private static readonly Dictionary<string, StockButton> ByScript = new()
    {
        // The title menu's.
        ["e09a149c1d9919f43a983630210e36b3"] = new("@newGame"),
        ["85721b7db1f80f349b9a4e778772c293"] = new("@showUI LoadUI"),
        ["16c7b0aaf713df847b90bb9680083976"] = new("@showUI SettingsUI"),
        ["f3c1517a96111b049a76c7e2bf74c370"] = new("@quit", "menu.canQuit"),
        ["a6bbf25ddb8d6594398cfff36fe52256"] = new("@showUI CGGalleryUI", "gallery.count"),
        ["3d6f77a442879fa4f9e50f96e1d7bd4c"] = new("@showUI TipsUI", "tips.count"),

        // The control panel's.
        ["c0fef5b3e3d48114584df136b52b2926"] = new("@showUI BacklogUI"),
        ["ac06a9008dc64ce45bc697464f6e76ae"] = new("@showUI SettingsUI"),
        ["c7eb88ac97970c1459d112d67680af16"] = new("@showUI LoadUI"),
        ["5867936dcf1bf174bac9fd2e5eb85735"] = new("@showUI SaveUI"),
        ["ce1df12d839e2a64d9bca0f4ccfdde61"] = new("@title"),
        ["577b4b1646485bd4788314a481c56958"] = new("@showUI TipsUI", "tips.count"),
        ["d563804cd29041f49a2cf1000a61feae"] = new("@auto {!menu.auto}"),
        ["13288ab68e3dd9f47a6e3d94811638b2"] = new("@skip {!menu.skipping}"),
        ["a2d7b0a4e2006624ba84a71c8c43cd3d"] = new("@hideUI allowToggle:true"),
        ["a4f1133ac4a6e7b4d8387b8f99c12811"] = new("@saveGame quick"),
        ["0ab1c8467640b6d47ada9f53895d1111"] = new("@loadGame quick"),
    };

    public static StockButton? Of(UnityObject component) => ByScript.GetValueOrDefault(component.Fields["m_Script"]["guid"].Text);

    public static StockButton? Of(PrefabNode node) => node.Components.Select(Of).FirstOrDefault(button => button is not null);
}
