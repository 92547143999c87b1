LIST cargo = (umbrella), (grudge), (song)
VAR lit = 0

# back Quay time:1.5
# sound sfx play Waves volume:0.5 --loop
Once a year the tide at Sallow Quay forgets to turn, and for an hour the town floats its lanterns out to sea.
# char Wren pos:74,0
Wren: You're late, and you've no lantern. Get in anyway.
Wren.Grin: There's a customs post under the arches. He trades.

*   [Ask what he takes]
    Wren.Worried: Whatever you'd rather not carry. He had my fear of geese off me, and I've been bitten twice since.
*   [Get in]
    You get in. The boat sighs.
-   -> arches

=== arches ===
# hide Wren
# back Crossing time:2 wait!
# sound song play Customs --loop fadeTime:2
The water under the arches is so still that the oars seem rude.
# sfx Bell
# char Heron pos:26,0
Heron: Anything to declare? It is {lanterns(4)} an item.

- (counter)
*   [Declare your umbrella] -> declare(umbrella) ->
    Heron.Curious: A roof on a stick. How hopeful.
    # weather rain
    It begins, very gently, to rain.
*   [Declare an old grudge] -> declare(grudge) ->
    Heron.Pleased: Beautifully kept. You have fed it every day, I see.
    You try to remember who it was for, and can't.
*   [Declare the song that is stuck in your head] -> declare(song) ->
    Heron.Default: Oh, no. Oh, it has a <i>chorus</i>.
+   {cargo} [Nothing{lit: more} to declare] -> dawn
*   -> dawn
-   Heron: {Anything else?|And?|That appears to be all of you.}
    -> counter

= declare(item)
~ cargo -= item
~ lit += 4
# sfx Chime
# lanterns {lit}
{He stamps it, and four lanterns lift off the water.|Four more go up.|The last four rise, and the arches glow like a stove.}
->->

=== dawn ===
# hide Heron
# weather clear
# sound song stop all fadeTime:3
# back Dawn time:3 wait!
# char Wren.Default pos:74,0
The tide remembers itself, and carries you home.
{ LIST_COUNT(cargo):
- 0:
    Wren.Grin: All {lanterns(lit)}! And the boat's riding two inches higher.
- 3:
    Wren.Worried: Not one? Well. It'll all keep till next year. That's the trouble with it.
- else:
    Wren: I make that {lanterns(lit)}. It's wise to keep something back.
}
# stop action lanterns
# border in up:120 down:120 duration:2
You walk up the steps {cargo ? song: humming|in a silence that is entirely your own}.
-> END

=== function lanterns(count) ===
{ count:
- 4: ~ return "four lanterns"
- 8: ~ return "eight lanterns"
- else: ~ return "twelve lanterns"
}
