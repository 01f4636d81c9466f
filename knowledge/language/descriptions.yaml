# The words of a receptor's description that name no land use, and the ways in which reports put a verdict.
source: Model-written.

# The last word of a street's name. "Factory Rd" is then no factory, while "tennis court" stays a land use.
streets: [street, st, road, rd, avenue, ave, av, lane, ln, drive, dr, boulevard, blvd, way, court, ct, place, pl, circle,
          cir, terrace, ter, parkway, pkwy, highway, hwy, pike, turnpike, crescent, alley, trl, cove, cv]
# These end a street's name only after a house number: "12 Legacy Trail" is an address, and "Legacy Trail" a trail.
numbered_streets: [trail, path, run, loop, square, sq, close, ridge, hill, crossing, bend, view, walk, point, trace]
# A street's name starts after one of these.
before_a_street: ["on", at, near, "off", along, behind, facing, fronting, beside, by, from, of, to, the, a, an, in, and,
                  across, with, is, are, homes, houses, residence, residences, residential, apartments]
# What else an address may hold, besides figures and single letters.
in_an_address: [apt, unit, suite, ste, lot, rear, north, south, east, west, ne, nw, se, sw, and, at, "on"]
# Words that leave a land use as plain as it was: "residential area".
beside_a_use: [area, use, land, building, unit, property, outdoor, exterior, patio, deck, balcony, yard, detached, private]

verdicts:
  recommended: [feasible and reasonable, reasonable and feasible, feasible & reasonable, reasonable, likely, warranted
                feasible and reasonable, barrier recommended, wall recommended]
  not_reasonable: [feasible but not reasonable, feasible and not reasonable, "feasible, not reasonable", unreasonable,
                   "feasible, but not reasonable", not cost effective, not cost reasonable]
  not_feasible: [infeasible, unfeasible, not acoustically feasible, neither feasible nor reasonable]
  no_impact: [no impacts, not impacted, not warranted]

# Words that say nothing of which receptors a named wall serves.
words_of_any_wall: [barrier, wall, berm, noise, sound, area, nsa, cne, the, of, and, at, final, updated, revised,
                    proposed, existing, design, north, south, east, west, road, street]
