namespace Footlight.Ink.Tests;

public class SampleTests
{
    private static readonly Game Sample =
        GameFolder.Load(Repository.PathOf("samples/ink"),
            new() { Catalog = InkLanguage.AddTo(Game.CreateCatalog()).Add(new Lanterns()) });

    [Fact]
    public void It_has_no_problems() => Assert.Empty(Reading.Check(Sample));

    [Theory]
    [InlineData("Not one?", 1, 4), InlineData("I make that eight lanterns.", 2, 1, 1, 2), InlineData("All twelve lanterns!", 1, 1, 1, 1)]
    public void Each_ending_is_reached_with_a_save_and_load_at_every_line(string ending, params int[] picks)
    {
        var reading = new Reading(Sample) { Reloads = true };
        Assert.Contains(ending, reading.Read(picks));
        Assert.Empty(reading.Problems);
        Assert.True(reading.Session.Player.HasEnded);
    }

    [Fact]
    public void The_lanterns_are_up_once_something_is_declared()
    {
        var reading = new Reading(Sample);
        reading.Read(1, 2);
        Assert.Equal([("lanterns", "lanterns 4")], LastingActions.In(reading.State));
    }
}
