using System.Numerics;

namespace Footlight.Tools;

/// <summary>What the writers of screens have to work with.</summary>
/// <param name="Project">The project.</param>
/// <param name="Prefabs">Reads its prefabs.</param>
/// <param name="Files">Brings pictures, fonts and sounds.</param>
/// <param name="Scripts">Makes handlers.</param>
/// <param name="Report">Takes what is left out.</param>
/// <param name="Resolution">The size of the scene.</param>
/// <param name="ManagedText">Gives a record of a document, if the project has it.</param>
internal sealed record InterfaceKit(
    UnityProject Project,
    PrefabReader Prefabs,
    InterfaceFiles Files,
    HandlerScripts Scripts,
    ImportReport Report,
    Vector2 Resolution,
    Func<string, string, string?> ManagedText)
{
    /// <summary>
    /// What panels keep while they are closed, as variables of the story, each with its first value as an expression.
    /// </summary>
    public OrderedDictionary<string, string> StoryVariables { get; } = [];

    public TreeWriter WriterOf(PrefabNode root, ClassNames? names = null, string variablePrefix = "") =>
        new(root, this, CanvasScale.Of(root, Resolution), names ?? new(), variablePrefix);
}
