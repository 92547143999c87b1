namespace Footlight.Tools;

/// <summary>Chooses what to type at a prompt, from the constants that the answer is later compared with.</summary>
internal static class Guesses
{
    private const int MostOfAnyConstant = 24;
    private static readonly string[] Nothing = [];

    /// <summary>The answers, and whether every other answer would play like one of them.</summary>
    public static (IEnumerable<string> Answers, bool AreAll) For(Question question, StorySurvey survey)
    {
        if (question.Kind == ValueKind.Boolean)
            return (["true", "false"], true);

        var use = survey[question.Variable];
        var isKnown = !survey.ReadsAnything && !survey.MattersToScreens(question.Variable)
            && use is not { IsOpaque: true } and not { IsCombined: true };
        List<Value> constants = [.. use?.Constants ?? [], .. isKnown ? [] : survey.AllConstants.Take(MostOfAnyConstant)];
        List<string> texts = constants.ConvertAll(constant => constant.ToString());
        IEnumerable<string> answers =
        [
            question.Kind == ValueKind.Number ? "0" : Answers.Usual,
            .. texts,
            .. Around([.. constants.Select(constant => constant.AsNumber).OfType<double>().Order()])
                .Select(number => ((Value)number).ToString()),

            // A name that is none of the constants.
            texts.Contains(Answers.Usual)
                ? Enumerable.Range(1, texts.Count).Select(n => $"Sam{n}").Except(texts).First()
                : Answers.Usual,

            // Text on either side of each in the alphabet.
            .. use is { IsOrdered: true } ? texts.Select(text => text + "!").Append("") : Nothing,
            .. survey.GoesIntoSums(question.Variable) ? ["0"] : Nothing,
        ];
        return (answers.Where(answer => question.Read(answer) is not null).Distinct(), isKnown);
    }

    /// <summary>A number below, between and above those of an ordered list; whole ones where there is room.</summary>
    private static IEnumerable<double> Around(List<double> numbers) => numbers.Count == 0 ? [] :
        [numbers[0] - 1, .. numbers.Zip(numbers.Skip(1), (low, high) => low + 1 < high ? low + 1 : (low + high) / 2),
            numbers[^1] + 1];
}
