# The interview: what must be known to sketch a site, and what is assumed in place of the rest.
# Figures are in the study's units. A `default` is offered with its question; `expects` holds the plain reason for asking,
# and the default's other fields. knowledge/language/interview.yaml says how answers are worded.
#
# The rules conclude `road`, `flow`, `homes_drawn`, `wall_line` and `judged_by`, from which the study is drawn.
# The `because` of an `assumption` is told to the user and saved with the study; that of an `objection` turns an answer down,
# and that of a `doubt` is said once, when the answer is taken.
- fact: standards
  says: "lengths are in {unit}"

- fact: lanes
  says: "the road has {value:g} lanes"
  key: []
  question: How many lanes does the road have, counting both directions?
  default: 4
  expects: {why: "The lanes give the road's width, and so how far away the far traffic is. A wall does less against it."}

- fact: speed
  says: "traffic moves at {value:.4g} {unit}"
  key: [unit]
  question: "How fast does the traffic move, in {unit}?"
  default: {us: 60, metric: 100}
  expects: {why: "Tire noise climbs steeply with speed. Give the speed when traffic flows freely, which is when it is loudest."}

- fact: truck_speed
  says: "trucks move at {value:.4g} {unit}"

- fact: volume
  says: "the road carries {value:,.0f} {of} {unit}"
  key: []
  question: How many vehicles will it carry, both directions together? Give the busiest hour, or say "a day".
  default: 3000
  expects:
    why: Twice the traffic is 3 dB more. Impacts are judged in the loudest hour of the design year, about 20 years out.
    with: {unit: an hour, of: vehicles}

- fact: busiest_hour
  says: "the busiest hour has {value:g}% of the day's traffic"
  key: []
  question: What percentage of the day's traffic comes in the busiest hour?
  default: 10
  expects: {why: "You gave traffic by the day, and impacts are judged on one hour."}

- fact: heavy
  says: "heavy trucks come to {value:,g} {unit}"
  key: []
  question: How much of the traffic is trucks, in percent?
  default: 8
  expects:
    why: A heavy truck is as loud as ten cars or so, and its exhaust stack is high enough to be heard over a low wall.
    with: {unit: percent}

- fact: medium
  says: "medium trucks come to {value:,g} {unit}"

- fact: homes
  says: "there {value:is|are} {value:,g} {value:dwelling|dwellings}"
  key: []
  question: How many homes face the road? If it is a school, a park or the like, say which.
  default: 10
  expects: {why: "A policy sets an allowance per benefited dwelling, so this number sets the cost limit."}

- fact: use
  says: "the land use is \"{value}\""

- fact: other_use
  says: "the site is not homes but \"{value}\""

- fact: worth
  says: "it counts as {value:,g} {value:dwelling|dwellings}"
  key: []
  question: How many dwellings does your agency count such a place as?
  default: 1
  expects: {why: "A policy sets an allowance per benefited dwelling, and each agency has its own way to turn other uses into dwellings."}

- fact: rows
  says: "the dwellings stand in {value:g} {value:row|rows}"

- fact: setback
  says: "the nearest receptors are {value:,.4g} {unit} from the road's edge"
  key: [unit]
  question: "How far is it from the near edge of the road to where people spend time outdoors, in {unit}?"
  default: {us: 100, metric: 30}
  expects: {why: "A road is 3 to 4.5 dB quieter at twice the distance, and the farther back the homes, the longer the wall must run."}

- fact: from_centre
  says: "the nearest receptors are {value:,.4g} {unit} from the road's centerline"

- fact: spacing
  says: "the homes are {value:,.4g} {unit} apart"
  key: [unit]
  question: "How far apart are the homes along the road, in {unit}?"
  default: {us: 70, metric: 20}
  expects: {why: "That gives the length of wall that each home needs. Scattered homes seldom pass the cost test."}

- fact: frontage
  says: "the site lines {value:,.5g} {unit} of road"
  key: [unit]
  question: "How far along the road does its outdoor area run, in {unit}?"
  default: {us: 300, metric: 90}
  expects: {why: "That gives the length of wall that the site needs."}

- fact: ground
  says: "the ground is {value}"
  key: []
  question: Is the ground between soft (grass, crops) or hard (paving, water)? Also say if it rises or falls from the road, and by how much.
  default: soft
  expects: {why: "Soft ground reduces the level by another 1.5 dB per doubling of distance, and some of that is lost behind a wall."}

- fact: rise
  says: "the ground at the homes is {size:.3g} {unit} {side} the road"

- fact: flat
  says: "it is level with the road"

- fact: state
  says: "the policy is {value}"
  key: []
  question: Which state is it in, or whose policy applies?
  default: typical
  expects: {why: "Each state sets its own tests of an impact, and of a feasible and reasonable wall."}

- fact: existing
  says: "the existing level is {value:g} dBA"
  key: []
  question: The predicted level is below the criterion, but a large increase is an impact too. What is the level there today, in dBA?
  expects: {why: "The build level alone is not an impact here, so only an increase over the existing level could call for a wall."}

- fact: build
  says: "the predicted level is {value:g} dBA"

- fact: unit_cost
  says: "a wall costs ${value:,.4g}/{unit}"
  key: [unit]
  question: "That policy limits the cost, and gives no price for a wall. What does one cost, in dollars for each {unit}?"
  default: {us: 30, metric: 323}
  expects: {why: "The cost test is in dollars, so no wall can pass or fail it without a price. The default is that of the typical policy."}

- fact: unpriced
  says: "the policy has no price for each {unit} of wall"

- fact: priced
  says: "the cost can be tested"

- fact: counted
  says: "some traffic is counted as so many {unit}"

- fact: first_look
  says: "on a first look {impacted:g} dwellings are impacted by the level alone"

- fact: road
  says: "each half of the road is {width:g} wide"

- fact: pace
  says: "autos move at {autos:g} and trucks at {trucks:g}"

- fact: hourly
  says: "a count of so many {unit} is multiplied by {factor:g} for the busiest hour"

- fact: traffic_known
  says: "the traffic is known"

- fact: trucks
  says: "the share of the traffic that is of the class {vehicle} is known"

- fact: site_size
  says: "the dwellings number {count:g}"

- fact: front
  says: "the first row stands {distance:g} from the road's edge"

- fact: along
  says: "the receptors stand {spacing:g} apart"

- fact: surface
  says: "sound crosses {ground} ground"

- fact: judged_by
  says: "the wall is judged under the {policy} policy"

- fact: increase_testable
  says: "the increase can be tested"
