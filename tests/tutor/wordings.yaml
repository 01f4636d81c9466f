# Model-labelled answers to the questions of seed 5, parted by " | ". A `doubtful` one may be unread or right.
decibels/equal:
  right: >-
    54 + 3 is 57 | 54 plus 3 is 57 | 54 + 3 | 54+3=57 | not 108, it's 57 | two lanes make 57 | 3 dB louder, 57 | 57ish
    | ~57 | I think it's about fifty-seven decibels | 57 dB(A) | 57dBA | not sure, maybe 57? | 57, not 108 | 57 not 108
    | 57 = 54 + 3 | 57 (54 + 3) | 57 because 54 and 54 add 3 | 54 + 10*log10(2) = 57 | 108, no wait, 57 | is it 57?
    | 57 +/- 0.5 | just over 57 | 57, so 3 dB louder | 57, I added 3 | twice the energy so 57 | 54 and 54 make 57.0 dBA
    | it goes up by 3 to 57 | 57 is 3 more than 54 | should it be 57? | the answer is 57. | 57 rather than 108
    | both together give 57 dB | add 3 dB to get 57 | 57 - doubling adds 3 | answer: 57 | 57 dBA at the window | 57,0
    | 2 sources, 57 | it goes up to 57 | fifty seven | 57 I guess | it's 3 dB more than 54, so 57 | 57! | I'd say 57
    | my answer is 57 decibels | it would be around 57 | 57 dB, right? | I get 57.01 | roughly 57 dB total
    | The combined level is 57 dBA | combined they make 57 | 54 dB + 3 dB = 57 dB | 54 dBA plus 3 dB
    | I added 3 to 54 and got 57 | 57, since they are equal | 57 as they're equal | If both are 54 then 57
    | since they're equal, 57 | they don't add to 108, they make 57 | no, 57 | yes 57 | I don't know, maybe 57
    | 57 db i think | 57. | = 57 | 57 dBA (not 108) | 57 isn't it | 57, isn't it? | 57 if I'm not wrong
    | it's not 108 but 57 | doubling adds 3 dB, giving 57 | adding 3 gives 57 | 57 with both lanes
    | 57 from the two lanes | I'm not 100% sure but 57 | 5.7e1 | fifty-sevn | 57 dB louder than nothing? no, just 57
    | 54 ⊕ 54 = 57 | 57 for both | ５７ | 57 dBA overall | probably close to 57 | **57** | 57 decibels, up 3
    | 10 log(10^5.4 + 10^5.4) = 57 | nearly 57 | 57 I am 90% sure | let me think... 57 | hmm 57 | 56.9 or so
    | the sum is 57 | can't be 108 so 57 | 57 dB Leq(1h)
  wrong: >-
    108 | 54 + 54 = 108 | not 57, it's 108 | 54 + 6 | still 54 | 57, sorry, 60 | 60 because 57 is too low | -999
    | 99999 dB | 108 not 57 | 0 | 54 x 2 | 54, they don't add | I'd say 60 | 54 and 54 make 108
    | I thought 57 but it's 108 | it stays at 54 | twice 54 is 108 | 57 + 3 | 1e9 | 570 | 5.7 | -57
  unread: >-
    3 dB more | 3 dB louder | +3 | up by 3 | less than 57 | more than 57 | at least 57 | 57 or more | not 57 | 56-58
    | I don't think it's 57 | 57 or 60 | between 55 and 59 | 55 to 57 | 54 + 54 | 57 is wrong | 57 ft
    | two lanes are louder | 54, add 3 | 10*log10(2) + 54 | < 57 | anything but 57 | 57 60 | why is it not 108
    | I do not understand | 1/0 | 54 + 3 is not 57 | it can't be 57 | 57 is too high | 57, 58, 59 | louder | one moment
    | give me a second | wait a minute | one more time | I have 2 questions | it isn't 57 | definitely not 57
    | never 57 | 57? no | 57 is not right | no more than 57 | well under 57 | 57 at most | above 54
    | somewhere from 55 to 60 | 57/60 | either 57 or 108 | 57, or maybe 60 | 57 or maybe 60 | 3 decibels up | nan | inf
    | much louder than 57 | 57 is what it is not | double it | half | 57 mph | 57% | a bit more than 54 | 54 plus a bit
    | 54 plus something | hint 2 | 57 no | 57 minus a lot
  doubtful: >-
    each is 54, together 57 | no 57 | one is 54 so two are 57
decibels/unequal:
  right: >-
    62 - 58 is 4, so 63.5
    | the level would rise to 63.5 | the total comes to 63.46 | the louder is 62, so 63.5 | about 63.5 but I'm not sure
    | the gap is 4 so 63.5 | 62 - 58 = 4, 62 + 1.5 = 63.5 | 63.5, the gap is 4 | gap 4, add 1.5, 63.5 | 63 1/2 | 62+1.5
  unread: >-
    the gap is 4 | they are 4 apart | add 1.5 | 1.5 dB above the louder one
decibels/three:
  right: >-
    54 and 54 make 57, plus 56 gives 59.5 | 54, 54 and 56 make 59.5 | 57 + 56 = 59.5 | all three give 59.5
    | 54 and 54 make 57.0 dBA. That and 56 make 59.5 dBA. | 54+54=57 then 57+56=59.5
  unread: >-
    54 and 54 make 57, plus 56
decibels/average:
  right: >-
    76 - 3 | 76-3=73 | 73 over the hour | Leq = 73 | 73 dBA Leq | half the energy, so 73 | 73 for one hour
  wrong: >-
    (76 + 58) / 2 | (76+58)/2 = 67
distance/double:
  right: >-
    drops to 64 from 67 | 67 -> 64 | from 67 to 64 | 64 at 200 ft | at 200 ft it is 64 | 67 minus 3 | down 3 to 64
    | 64 at 200
  wrong: >-
    drops to 61 from 64 | 64 -> 61
  unread: >-
    3 dB less | -3 dB | it drops by 3 | 3 dB quieter | it drops 3 dB | 3 dB per doubling | down 3
distance/how-far:
  right: >-
    at least 280 ft | 280 feet or more | 85 m | 70 x 4 | two doublings, 280 ft | 280' | 280 ft away | 280 ft for 62 dBA
  unread: >-
    less than 280 ft | 4 times as far | 210 ft further
traffic/volume:
  right: >-
    65 dBA at 2,800 vehicles | 59 + 6 is 65 | four times the traffic, so 65 | 65 in twenty years | 59 + 3 + 3
  unread: >-
    6 dB louder | more than 65 | it rises 6 dB | an increase of 6 dB
impacts/start:
  right: >-
    at 71 | 71 or more | 72 - 1 | 71, one below the criterion | when it reaches 71 | 71 dBA (72 less 1)
impacts/level:
  right: >-
    R1 and R4 but not R2 or R3 | R1 and R4 but not R2 | R1 and R4; R2 and R3 are fine | R1 (70) and R4 (66) | r1 r4
    | 1 and 4 | R1 and R4, not R2 or R3 | R1 and R4 are impacted | all but R2 and R3 | all except R2 and R3
    | only R1 & R4 | R4, R1 | R1 and R4 are impacted, the rest are fine | R2 and R3 are fine, the others are impacted
    | the first and the last | R1 and R4 because they reach 66 | R1 and R4 are not ok | R1 is impacted and so is R4
    | I think R1 and maybe R4 | homes 1 and 4 | R1 and R4 are impacted and R2 and R3 are not | two homes: R1 and R4
    | both R1 and R4 | R1/R4 | R1 because it is 70 and R4 because it is 66 | R1 yes, R2 no, R3 no, R4 yes
    | none but R1 and R4 | ok, R1 and R4 | R1 and R4, neither R2 nor R3 | R1 and 4 | R1 and R4 are | just R1 and R4
    | R1, R4. | The impacted homes are R1 and R4 | R1 and R4, but not the others | R1 + R4 | R1 as well as R4
    | r-1 and r-4 | R 1 and R 4 | receptors one and four | not R2, not R3, but R1 and R4 | R1 and also R4
    | R1 (70 >= 66) and R4 (66 >= 66) | R2 and R3 are below 66 so R1 and R4 | R1 and R4 exceed 66
    | R1 and R4 hit 66 or more | R4 and R1 I think | R1 definitely, R4 just barely
    | R1 and R4 since R2 and R3 are under 66 | R1 and R4 (R2 and R3 are fine) | I'd go with R1 and R4
    | R1 and R2, no wait, R1 and R4 | R1;R4 | R1 and R4 both are | everything except R2 and R3 | R1 and R4, no others
    | R1 and R4 and nobody else | R1 and R4, that's all | all I see is R1 and R4 | R1 and R4 are over the limit
    | R1, then R4 | R1 and R4 are noisy enough | R1 and R4, 2 dwellings | R1 and R4, 2 homes in all
  wrong: >-
    R2 and R3 but not R1 or R4 | R1 | none | all of them | they are all fine | R1 to R4 | R9 | none are impacted
    | R1 but not R4 | R2 and R3 | no one | nobody is impacted | all four | all 4 are impacted | R1-R3
    | all of them are impacted | R1, R2 and R4 | no | none of them are | the first four | first 4
  unread: >-
    R1 and R4 are ok | R1 and R4 are safe | R2 and R3 are fine | not R1 and R4 | R1 or R4 | R1 and R4 are not impacted
    | R1 and R4 aren't | R1 is 70, R2 is 65, R3 is 65, R4 is 66 | not all of them | R1 and R4 are under the limit
    | two of them | all the time | R1 and R4 have no impact | neither R1 nor R4 | none are fine | R1 and R4 pass
    | R1 and R4 meet the criterion | 2 homes | I need a second | one moment | nothing makes sense | that's all
    | R1 and R4 are less noisy | half of them | R2 and R3 don't reach 66 | the loud ones
  doubtful: >-
    R1 at 70 and R4 at 66 | R1 and R4. R2 is 65 | R1 and R4 because R2 is 65 and R3 is 65
    | R1 and R4, R2 and R3 are fine
impacts/severity:
  right: >-
    severe | it's a severe impact | severe, not moderate | not moderate but severe | severre | severely impacted
    | pretty bad, severe | Severe. | it is severely impacted | I'd call it severe | severe because the increase is 16
    | very severe | definitely not moderate, it's severe | more than moderate, severe | severe (16 dB up)
    | severe, isn't it
  wrong: >-
    moderate, not severe | no impact | it isn't impacted | moderate rather than severe | none | it's only moderate | no
    | not impacted at all | there is no impact
  unread: >-
    not severe | moderate or severe | almost severe | less than severe | I don't think it is severe | severe? no
    | no clue | it's not that severe | far from severe | worse than moderate | there's no severe impact
    | nothing severe | I have no answer | bad
  doubtful: >-
    severe, no?
sight-line/sight:
  right: >-
    at least 13.1 ft | 11.5 + 6.5/4 | 13 ft 1 in | 4 m | 13.1 ft high | 13.1 ft above the road | about 13 feet tall
sight-line/place:
  right: >-
    x | place X | X, because it is closer than Z | X is better than Y | closest to the trucks | X, not Y
    | the first one | X. | at X | I'd put it at X | X, nearest the trucks | option x | X since it's 30 from the trucks
    | X gives the greatest reduction | X beats Z | near the road, so X | X at 30 ft | Y is worst so X
  wrong: >-
    the middle | Z is better than X
  unread: >-
    X is the worst | X or Z | not X | give me a second | X gives the least | anywhere but X | x and z | wait a second
ends/length:
  right: >-
    520 + 450 + 440 | 4 x 130 + 450 + 4 x 110 | 450 + 4*(130+110) | 1,410 feet long | 520 west, 440 east, 1410 in total
ends/limit:
  right: >-
    at most 3.6 dB | 74.4 - 70.8 | 3.6 dB quieter | it drops by 3.6 | a reduction of 3.6 dB | no more than 3.6
    | 74.4-70.8=3.6
  unread: >-
    -3.6 | from 74.4 to 70.8 | at least 3.6
ends/spend:
  right: >-
    west, raising won't help | make it longer on the west
    | lengthen it to the west | west, not east | don't raise it, go west | the west end is loudest
    | west rather than raising it | extend westward | west because the top is already quiet
    | raising is useless, go west | west is louder than east | West | go west | to the west | add to the western end
    | I'd lengthen westwards | west, since 67.9 is the highest | west is the loudest way in
    | lengthen west instead of raising | the west, it's higher | neither raise nor east, west | west, up to the corner
  wrong: >-
    east, not west | make it taller | raise it | raise the wall | east | increase the height
  unread: >-
    west is wrong | not west | west or east | the west end is fine | I wouldn't go west | anything but west
    | lengthen it | both west and east | west won't help | no need to go west | avoid west
    | west is already long enough | skip the west
contributions/loudest:
  right: >-
    panel 3 | the third | I would raise panel 3 first | #3 | 3, it is the loudest at 60.2 | raise panel 3 by 2 ft
    | 3 not 4 | panel 3 is louder than panel 4 | number three | the third one | panel 3 (60.2 dBA) | P3 | 3 | panel #3
    | panel three | the 3rd | 3rd panel | number 3 I think | 3 because 60.2 is the highest | 3, at 60.2 dBA | raise 3
    | I'd raise 3 first | first panel 3 | panel 3, the 10 ft one | panel 3 to 14 ft | panel 3 since it is only 10
    | 3 is the loudest one
  wrong: >-
    4 not 3 | panel 9 | 3 and 4 | the last one
  unread: >-
    not 3 | 3 or 4 | leave panel 3 | don't raise panel 3 | the loudest one | the tallest | one moment | which one
    | a loud one | any but 3 | panel 3 is fine
  doubtful: >-
    panel 4 is tallest but panel 3 is loudest | raise panel 3 to 12
contributions/idle:
  right: >-
    1, 5 and 6 but not 2 | 1, 5 and 6 hardly matter | panels 1, 5, 6 don't matter | 1 and 5-6 | all but 2, 3 and 4
    | 1,5,6 | 1 5 6 | 2 to 4 matter, the rest don't | 1, 5 and 6 are more than 10 dB below the total
    | the first and the last two | panels 1, 5 & 6 | one, five and six | 6, 5, 1 | 1 and 5 and 6 | 1, 5, and 6
    | 5-6 and 1 | 5 to 6 and 1 | 1, 5 and 6 do not matter much | 1, 5 and 6 contribute little | 1, 5, 6 (all under 53)
    | 1, 5 and 6 are 10 dB down | 1, 5 and 6 barely count | 1 (52.1), 5 (52.8) and 6 (38.1) | all except 2-4
    | 1, 5 and 6 are the quiet ones | 1, 5 and 6 can go | 1, 5 and 6, 3 panels | 1, 5 and 6 panels
  wrong: >-
    2, 3 and 4 | 6 | the first 5 and 6
  unread: >-
    1, 5 and 6 matter | 1, 5 and 6 are important
feasible/count:
  right: >-
    six | 6 homes | 2 + 3 + 1 | R3, R4 and R5, so 6 | 6 dwellings at 3 receptors | 6 of 17 | 6 dwellings get 5 dB
    | 6 out of 17 | 6 dwellings benefit | there are 6 | six homes are benefited | 2+3+1=6
    | R3 (2), R4 (3), R5 (1), so 6 | 6 (R3, R4, R5) | 6, counting R5 which is not impacted | it benefits 6 | 6 in total
    | 6, not 3
  wrong: >-
    3 receptors | 5
  unread: >-
    R3, R4 and R5 | 5 or 6 | at least 6
feasible/share:
  right: >-
    10,190 / 10 | 1019 sq ft per dwelling | 10190/10 = 1019 | 1019 for each of 10 dwellings | 1,019 ft² each
feasible/verdict:
  right: >-
    not feasible | it isn't feasible | infeasible, so not recommended | it's not feasible because only 2 of 7 get 5 dB
    | no, not feasible | Not feasible. | it fails feasibility | it is not even feasible
    | it's not feasible, so don't build it | it fails the feasibility test | not-feasible | not_feasible
    | reasonable but not feasible | the wall is unfeasible | non-feasible
    | it's infeasible and so cannot be recommended | not feasible, only 2 of 7 pass
  wrong: >-
    feasible but not reasonable | it passes feasibility but fails the design goal | I'd recommend it | recommended
    | it passes | it's feasible and reasonable | not reasonable | feasible, but it isn't reasonable
    | it passes all tests
  unread: >-
    it doesn't pass | I would not recommend it | it passes feasibility | not infeasible | it fails both | feasible
    | reasonable | don't build it | it fails | it's not unreasonable | 2 of 7 pass | it passes the area limit
review/one-fault:
  right: >-
    R3, because 68 - 61 is 7 not 10 | R3 should be 7 | row 3 | R3 is wrong | R3 isn't right
    | R3: the reduction is 7, not 10 | R3 doesn't add up | R3 is wrong, the rest are fine
    | row 3 says 10 but it should be 7 | the third row | R3's reduction | R3 | it's R3 | R3 is false
    | the error is in R3 | R3 has the wrong reduction | R3 claims 10 but gets 7 | R3 subtracts incorrectly | 3
    | R3's reduction isn't 10 | R3's reduction is not correct | the reduction in row 3 | R3 can't be right
    | R3 looks off | R3 is 7 not 10 | row 3, it should be 7 | row 3: 68 - 61 = 7
    | R3, 1 dwelling missed | R3 - 1 home | row 3, 2 dwellings | R3, 1 error | R3, 2 too many
  wrong: >-
    R4 is not benefited | R2 is wrong and R3 is fine
  unread: >-
    R3 is fine | R3 is correct | R3 is not wrong | nothing wrong with R3 | R3 looks good | R3 has no errors
    | I agree with R3
  doubtful: >-
    R3, 68 minus 61 isn't 10 | all are fine except R3
review/conclusion:
  right: >-
    the count is right but it is too expensive | the cost is too high | it's not within the area limit
    | it fails on cost | the total cost is too high | the design goal is met but the area is over the limit | too dear
    | no, it costs too much | cost | the area limit | it's over the area limit | too much area per dwelling
    | 21120/9 is over the limit | the area per benefited dwelling exceeds 1,600 | it is too costly, the count is fine
    | the cost test fails | it doesn't pass the cost test | count ok, cost wrong
  wrong: >-
    nothing is wrong | it's fine | the count is wrong | it doesn't meet the design goal | looks right to me | nothing
    | all good | no, it's correct | the number of dwellings | it counted rows
  unread: >-
    the cost is fine | the cost is within the limit | nothing wrong with the cost | it is not fine
    | it's not too expensive | something | right, let me think | ok | the cost is not the problem
field/two-runs:
  right: >-
    (79 - 64) - (77 - 68) | 4 + 2 = 6 | the insertion loss is 6 dB | 15 - 9 | 6 dB after correcting by 2 | 4 + 2
distance/soft:
  right: >-
    74 - 13.5 | 74 - 3*4.5 | three doublings at 4.5 each, 60.5 | 74 - 4.5 - 4.5 - 4.5 = 60.5 | sixty and a half
    | it falls 13.5 to 60.5 | 74 less 13.5 is 60.5 | 74 -13.5 | 74 -> 69.5 -> 65 -> 60.5
  doubtful: >-
    560/70 = 8, 3 doublings, 13.5 dB off, 60.5 | 74, 69.5, 65, 60.5 so 60.5
  unread: >-
    3 doublings | 13.5 dB down | 4.5 per doubling | 74 less 13.5 | 74 take away 13.5
ends/gap:
  right: >-
    77 - 68.1 = 8.9 | the total is 68.1, so the reduction is 8.9 | 63.8 and 66.1 make 68.1, 77 - 68.1 = 8.9
    | about 9 dB less | 8.9 dB reduction | only 8.9 instead of 13 | 8.9 dBA | it's reduced by 8.9 | 8.9 down from 13
  doubtful: >-
    8.9, to 68.1
review/several-faults:
  right: >-
    R3 and R4 | rows 3 and 4 | R3 should be benefited and R4 is wrong | R3 (impact missed) and R4 (reduction is 3)
    | R3 is impacted and R4's reduction is wrong | 3, 4 | R3 and R4 are wrong, the others are right
