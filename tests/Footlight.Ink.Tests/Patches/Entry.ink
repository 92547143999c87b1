LIST Things = key, lamp, rope
VAR bag = ()
VAR coins = 3
VAR onward = -> attic
-> cellar ->
-> yard

== cellar
The cellar smells of apples.
~ bag += (key, lamp)
->->

== yard
{The yard is quiet.|The yard is still quiet.|Dusk has come.}
* [Search the shed]
  You find ten coins under a sack.
  ~ coins += 10
  -> yard
* [Look in the kiln]
  The kiln is cold.
  -> yard
+ [Go up] -> onward

== attic
{cellar: You have been below.} You carry {bag} and {coins} coins.
-> END
