namespace Footlight.Tools;

/// <summary>
/// Tells the prefabs that Naninovel ships from an author's own. A copy gets a new GUID, and a renamed one keeps its own.
/// </summary>
internal static class StockPrefabs
{
    /// <summary>Its printers, choice handlers and menus.</summary>
    private static readonly HashSet<string> Interface =
    [
        "1bc08ccd31adff6439e97161aa6e1d8b", "c87cebd3f0d4f174789cd351ce9591c4", "781828b806deb1e4cbf50ef9de41da10",
        "0126b92e4ff0f564aaa7a38eae3ef6e7", "b47d9659b2be5ee4e95a776f213c9d4b", "5838611042eaced44954639c4ea4d81e",
        "a2aaa417785eeca409e78c404f333ee5", "7860ef40eae6a3341be02586f7edd980", "18cfa78b5fc89b745ba69d51a6a8629a",
        "6f9836a3c4f777741b1962979d97e485", "1f6aa29000e839c409e6a9c0704adc96", "4fa6d62f894ae6e4698bfa8af59e7942",
        "0e61df696cabbea448510879ee732b00", "42edc7aecc2c80841908c954370cb307", "702c32b2de0c0784b9a66ec90601874f",
        "7fba909c66b25324cb77db18679c2c96", "71da50c8dae82bd42ba67528804e820c", "88d03f19bcbff914ba33a7c9895e2d7c",
        "1add671f8348e8443bcc56290e82fc5e", "671ceb4f549ddf046913d7debf113469", "53aad00e5cf184e458adb001c550518a",
        "f9a211517d1cb1a44964dc2254463049", "a32c73a3aff4b274c85b3ff16c854b07", "8d53726b3d08433479398f02b4780e7f",
        "e3b234b4273b7f64ab3f1d9fe425ed23", "65c37f59e9b266f468dd5381fdc03fc3", "f5aae572225ee1b4c96d1a17fc5cb073",
        "bb95f484e341dcd4391a572f22b7d067", "480f5db62ea305c46b89a86496d2a0c9", "4b121aa1be1b7e04480b452c595ff17a",
        "dd85ce99288c2f8488447fa511b1c0d6", "735d6aa767879aa469134858c5b2f0a7",
    ];

    /// <summary>Its control panel and its marks for waiting. Footlight has a toolbar and a mark of its own.</summary>
    private static readonly HashSet<string> Accessories =
        ["f9ef02f710a46014a8a8584187c986f4", "b9b3fefeea6c9f74ca0e1a2f9e4dfb13", "2554d0900e1a69944bdee8b2feb8207b"];

    /// <summary>The folders of the package's prefabs that have no GUID here, since they come and go between versions.</summary>
    private static readonly string[] Folders = ["/Prefabs/FX/", "/Prefabs/Placeholder", "/Templates/", "/Editor/", "/Samples"];

    /// <summary>What the package itself has under <c>Resources/Naninovel</c>.</summary>
    public static IReadOnlyList<string> Resources { get; } =
        ["DefaultMixer", "EngineInitializationUI", "EngineVersion", "ScriptNavigator", "Shaders", "Textures", "Input",
            "NullVideo", "Placeholder"];

    public static bool IsAccessory(string guid) => Accessories.Contains(guid);

    public static bool Has(string guid) => Interface.Contains(guid) || IsAccessory(guid);

    public static bool MayHave(string file) =>
        Folders.Any(file.Contains) || Resources.Contains(Path.GetFileNameWithoutExtension(file));
}
