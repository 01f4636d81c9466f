# Lines that the grammar refuses, and in which no other form may read a change either. Model-written. The patterns are
# regular expressions, matched without regard to case or apostrophes.

# The change is taken back, put off or made to depend on something, or the thing is to be left as it is.
withdrawn:
  - '\b(i think not|take (that|it) back|forget (it|that)|never ?mind|changed (my|our) minds?|rather (you|we) (didnt|not)|jk|just kidding)\b'
  - '\b(we|you) shouldnt,|\bsaid (no one|nobody)|, said the \w+$|\b(terrible|bad|stupid|awful|dumb) idea|\bnot (now|yet)\W*$|\bsorry, \d+\W*$'
  - '\bleave (it|that|panels? \d+)( be| alone| as (it )?is| at its height)?\W*$'
  - ', (provided|as long as|only if|unless)\b'
  - '^(next (week|month|year)|tomorrow|later|after the (vote|meeting|hearing|review)|(if|once|unless) (?!possible|you\b)[^,]+),'
# "It" can only be something outside the study: "the rope is short, extend it".
of_another_thing:
  - '^(?!.*\b(walls?|barriers?|berms?|panels?|design|bridge)\b)((my|the) \w+|\w+) (is|are|ends|want) [^,\d]+, (\w+ it\b|go back)'
# Relative changes, which a statement only reports: "the wall was extended".
never_stated: [extend_wall, shorten_wall, raise_panels, lower_panels]
