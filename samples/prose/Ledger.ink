# title: The Ferry Ledger
# author: A Footlight sample

LIST carried = umbrella, letter
VAR fare = 3

# IMAGE: images/crossing.webp
The ferry at Sallow Quay keeps a ledger, and has never once balanced it. Each night the same number of people step aboard, and each morning <em>one more</em> steps off.
You have been sent from the Revenue to find out who.

-   (quay)
*   [Ask the ferrywoman about it]
    “It's the damp,” she says. “It gets into the sums.”
    She lends you her umbrella, as though that settled it.
    ~ carried += umbrella
*   [Read the ledger for yourself]
    The last entry is tomorrow's. A letter marks the page, and you pocket it.
    ~ carried += letter
+   [Pay your fare and go aboard] -> crossing
-   -> quay

=== crossing ===
# CLEAR
<h2>The Crossing</h2>
You pay {fare} pence{carried: and take your seat, holding the {carried}|, and take your seat with empty hands}.
There are six passengers. You count them at the harbour wall, and again under the arches, where the lamps go out.
When the lamps come back, someone is sitting beside you, who has plainly been there all along.

*   [Count again]
    Seven. You write it down, and the stranger kindly corrects your spelling.
*   {carried ? letter} [Hand over the letter]
    “I wondered where I would leave that,” says the stranger, and pays {fare} pence.
    For one night in its history, the ledger is right.
-   The far shore comes up grey. You find that you are in no hurry to report. # CLASS: end
    -> END
