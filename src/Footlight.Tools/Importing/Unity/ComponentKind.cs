namespace Footlight.Tools;

/// <summary>The components of Unity and Naninovel that an import understands.</summary>
internal enum ComponentKind
{
    Unknown,
    CanvasGroup,
    AudioSource,
    SpriteRenderer,
    Animator,
    Image,
    RawImage,
    Text,
    TextMeshPro,
    Shadow,
    Outline,
    CanvasScaler,

    /// <summary>A vertical layout group.</summary>
    Column,

    /// <summary>A horizontal layout group.</summary>
    Row,
    Grid,
    Fitter,
    LayoutElement,
    Mask,
    ScrollRect,
    Scrollbar,
    Button,
    Toggle,
    Slider,
    EventTrigger,
    Title,
    ManagedText,
    PlayScript,
    VariableTrigger,
    Panel,
    Printer,
    ChoiceHandler,
    ChoiceButton,
    AuthorName,
    AuthorImage,
    SettingsMenu,
    SaveLoadMenu,
    Backlog,

    /// <summary>One whose object has no use outside Unity, such as the engine's version.</summary>
    ForUnityOnly,

    /// <summary>One that needs no counterpart.</summary>
    Inert,
}

internal static class ComponentKinds
{
    /// <summary>By the GUID of a component's script or, where that lies in Unity's own library, by its id there.</summary>
    private static readonly Dictionary<string, ComponentKind> ByScript = new()
    {
        ["fe87c0e1cc204ed48ad3b37840f39efc"] = ComponentKind.Image,
        ["-765806418"] = ComponentKind.Image,
        ["1344c3c82d62a2a41a3576d8abb8e3ea"] = ComponentKind.RawImage,
        ["-98529514"] = ComponentKind.RawImage,
        ["5f7201a12d95ffc409449d95f23cf332"] = ComponentKind.Text,
        ["708705254"] = ComponentKind.Text,
        ["9fa6a8af66736494f9337d1b9c84a4a0"] = ComponentKind.Text,
        ["f4688fdb7df04437aeb418b961361dc5"] = ComponentKind.TextMeshPro,
        ["e2c78f7b722c1a14cb97dbd34d7245df"] = ComponentKind.TextMeshPro,
        ["58f4e4280c1d479c9da3adb7f4a2c9ae"] = ComponentKind.TextMeshPro,
        ["fc4ec2dff1644bfd8393add82ca132b2"] = ComponentKind.TextMeshPro,
        ["cfabb0440166ab443bba8876756fdfa9"] = ComponentKind.Shadow,
        ["1573420865"] = ComponentKind.Shadow,
        ["e19747de3f5aca642ab2be37e372fb86"] = ComponentKind.Outline,
        ["-900027084"] = ComponentKind.Outline,
        ["0cd44c1031e13a943bb63640046fad76"] = ComponentKind.CanvasScaler,
        ["1980459831"] = ComponentKind.CanvasScaler,
        ["59f8146938fff824cb5fd77236b75775"] = ComponentKind.Column,
        ["1297475563"] = ComponentKind.Column,
        ["30649d3a9faa99c48a7b1166b86bf2a0"] = ComponentKind.Row,
        ["-405508275"] = ComponentKind.Row,
        ["8a8695521f0d02e499659fee002a26c2"] = ComponentKind.Grid,
        ["-2095666955"] = ComponentKind.Grid,
        ["3245ec927659c4140ac4f8d17403cc18"] = ComponentKind.Fitter,
        ["1741964061"] = ComponentKind.Fitter,
        ["306cc8c2b49d7114eaa3623786fc2126"] = ComponentKind.LayoutElement,
        ["1679637790"] = ComponentKind.LayoutElement,
        ["31a19414c41e5ae4aae2af33fee712f6"] = ComponentKind.Mask,
        ["-1200242548"] = ComponentKind.Mask,
        ["3312d7739989d2b4e91e6319e9a96d76"] = ComponentKind.Mask,
        ["1aa08ab6e0800fa44ae55d278d1423e3"] = ComponentKind.ScrollRect,
        ["1367256648"] = ComponentKind.ScrollRect,
        ["2a4db7a114972834c8e4117be1d82ba3"] = ComponentKind.Scrollbar,
        ["-2061169968"] = ComponentKind.Scrollbar,
        ["4e29b1a8efbd4b44bb3f3716e73f07ff"] = ComponentKind.Button,
        ["1392445389"] = ComponentKind.Button,
        ["e478eb648ce2eab4598ed0e93a31adb5"] = ComponentKind.Button,
        ["9085046f02f69544eb97fd06b6048fe2"] = ComponentKind.Toggle,
        ["2109663825"] = ComponentKind.Toggle,
        ["67db9e8f0e2ae9c40bc1e2b64352a6b4"] = ComponentKind.Slider,
        ["-113659843"] = ComponentKind.Slider,
        ["d0b148fe25e99eb48b9724523833bab1"] = ComponentKind.EventTrigger,
        ["-1862395651"] = ComponentKind.EventTrigger,
        ["a6cd175394266c741be584c49687df8f"] = ComponentKind.Title,
        ["18a93ec42ebe3044abd36de19cc3a880"] = ComponentKind.ManagedText,
        ["5975c9748a52c8d43b34c8d7c428cacd"] = ComponentKind.PlayScript,
        ["eccf90b9270badd4981903249a04c3f0"] = ComponentKind.VariableTrigger,
        ["24c749d0c675d3940923d50f77b241d4"] = ComponentKind.Panel,
        ["a5c537a095efa0e439d2d3d1ce5f0d5b"] = ComponentKind.Printer,
        ["150c8e247d0d543409d4862cb8a09cd9"] = ComponentKind.ChoiceHandler,
        ["f7f53b2ea0438dc4da9f9da472836dd5"] = ComponentKind.ChoiceButton,
        ["193a5dfff3ac5194a9747be3f4545e12"] = ComponentKind.AuthorName,
        ["cfd3e39e5b6b48f4d82d0db7c9887256"] = ComponentKind.AuthorName,
        ["cfcbe7c02e77b974ebd628a12ef88d22"] = ComponentKind.AuthorImage,
        ["88559763bf182bc4ba0950f8108651d2"] = ComponentKind.SettingsMenu,
        ["65a482aea4b3807419b7dce64d977169"] = ComponentKind.SaveLoadMenu,
        ["018d300393289174cb2d5d8399ef63cb"] = ComponentKind.Backlog,
        ["5caa228eac512eb439a179233e614b7b"] = ComponentKind.ForUnityOnly,
        ["77032d38f77f20a4da264c41400bc431"] = ComponentKind.ForUnityOnly,
        ["dc42784cf147c0c48a680349fa168899"] = ComponentKind.Inert,
        ["1301386320"] = ComponentKind.Inert,
        ["3ffb6c6cabfa30240a128810fdbfd330"] = ComponentKind.Inert,
        ["a364d6c0727a20745955a0bb2037b138"] = ComponentKind.Inert,
    };

    public static ComponentKind Of(string type, UnityValue fields) => type switch
    {
        "MonoBehaviour" => ByScript.TryGetValue(fields["m_Script"]["guid"].Text, out var kind)
            || ByScript.TryGetValue(fields["m_Script"].Id, out kind)
            ? kind
            : InheritedKindOf(fields),
        "CanvasGroup" => ComponentKind.CanvasGroup,
        "AudioSource" => ComponentKind.AudioSource,
        "SpriteRenderer" => ComponentKind.SpriteRenderer,
        "Animator" or "Animation" => ComponentKind.Animator,
        "Canvas" or "CanvasRenderer" => ComponentKind.Inert,
        _ => ComponentKind.Unknown,
    };

    private static ComponentKind InheritedKindOf(UnityValue fields) =>
        fields["m_FontData"].Exists ? ComponentKind.Text
        : fields["m_fontAsset"].Exists ? ComponentKind.TextMeshPro
        : fields["m_OnClick"].Exists ? ComponentKind.Button
        : fields["m_Sprite"].Exists && fields["m_FillAmount"].Exists ? ComponentKind.Image
        : fields["buttonsContainer"].Exists ? ComponentKind.ChoiceHandler
        : fields["authorNamePanel"].Exists ? ComponentKind.Printer
        : fields["hideOnLoad"].Exists ? ComponentKind.Panel
        : ComponentKind.Unknown;
}
