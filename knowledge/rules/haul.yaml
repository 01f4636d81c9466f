# Which hauling plan is worst, why, and what would ease it. LDWP is the level/duration weighted population.
- fact: haul_ranking
  says: "of {plans} hauling plans, the worst is {worst}"
  # worst: the plans that share the highest LDWP
  # best: the plans that share the lowest
  # highest: the highest LDWP
  # lowest: the lowest
  # runner_up: the second lowest, or null
  # base: the LDWP with no hauling

- fact: haul_link
  says: "link {link} adds {added:.1f} to the LDWP of {scenario}"
  # rank: 1 for the link that adds most
  # share: its share of all that the plan adds
  # nearest: the near edge, in feet, of the band that it adds most in
  # farthest: the far edge
  # quietest_speed: the listed speed that gives the lowest haul level
  # speed_saving: the fall in LDWP at that speed
  # half_saving: the fall in LDWP with half the loads

- fact: haul_speed
  says: "trucks run at {speed:g} mph on link {link}"

- fact: haul_twins
  says: "links {link} and {other} may be one road"

- fact: driving_link
  says: "link {link} drives the impact of {scenario}"

- id: haul.worst-plan
  priority: 30
  when:
    - haul_ranking: {worst: $worst, best: $best, highest: $highest, lowest: $lowest, base: $base}
    - test: $highest > $lowest
  then:
    - finding: {level: note}
  because: >-
    Worst: {worst}, with an LDWP of {highest:.1f}. Best: {best}, with {lowest:.1f}. With no hauling it is {base:.1f}.
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - {given: {haul_ranking: {worst: [A], best: [B], highest: 30, lowest: 20, base: 18}}, fires: true, says: "Worst: A"}
    - {given: {haul_ranking: {worst: [A], best: [A], highest: 30, lowest: 30, base: 18}}, fires: false}

- id: haul.no-impact
  when:
    - haul_ranking: {highest: $highest, base: $base}
    - test: $highest - $base < 0.005
  then:
    - finding: {level: note}
  because: "No plan adds to the weighted population, so noise gives no basis for choosing one."
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - {given: {haul_ranking: {highest: 4, base: 4}}, fires: true}
    - {given: {haul_ranking: {highest: 5, base: 4}}, fires: false}

- id: haul.close-call
  when:
    - haul_ranking: {lowest: $lowest, runner_up: $next, base: $base}
    - test: $next != null and $next - $base >= 0.005 and $next - $lowest <= 0.1 * ($next - $base)
  then:
    - finding: {level: note, remedy: "Choose between them on cost, safety or the hours of work."}
  because: "The two best plans, at {lowest:.1f} and {next:.1f}, are closer than counts of dwellings by band can tell apart."
  source: Practice
  cases:
    - {given: {haul_ranking: {lowest: 29.5, runner_up: 30, base: 20}}, fires: true}
    - {given: {haul_ranking: {lowest: 25, runner_up: 30, base: 20}}, fires: false}
    - {given: {haul_ranking: {lowest: 25, runner_up: null, base: 20}}, fires: false}

- id: haul.driving-link
  priority: 20
  when:
    - haul_link:
        {scenario: $scenario, link: $link, rank: $rank, added: $added, share: $share, nearest: $near, farthest: $far}
    - test: $added >= 0.005 and ($rank == 1 or $share >= 0.25)
  then:
    - driving_link: {scenario: $scenario, link: $link}
    - finding: {level: warning, subject: $link, remedy: "Route round it, by a road that is already loud or has fewer homes."}
  because: >-
    Link {link} drives the impact of {scenario}: it adds {added:.2f}, {share:.0%} of that plan's increase, most of all
    at dwellings {near:g} to {far:g} ft from the road.
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - given: {haul_link: {scenario: A, link: L1, rank: 1, added: 4, share: 0.2, nearest: 10, farthest: 35}}
      fires: true
    - given: {haul_link: {scenario: A, link: L2, rank: 2, added: 2, share: 0.1, nearest: 10, farthest: 35}}
      fires: false

- id: haul.change-speed
  when:
    - driving_link: {scenario: $scenario, link: $link}
    - haul_link: {scenario: $scenario, link: $link, added: $added, quietest_speed: $speed, speed_saving: $saving}
    - test: $saving >= 0.1 * $added
  then:
    - finding: {level: note, subject: $link, remedy: "Set that speed for the trucks, if it is safe and lawful there."}
  because: "A steady {speed:g} mph on link {link}, the quietest speed for a haul, would take {saving:.2f} off {scenario}."
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - given:
        driving_link: {scenario: A, link: L1}
        haul_link: {scenario: A, link: L1, added: 4, quietest_speed: 30, speed_saving: 2}
      fires: true
    - given:
        driving_link: {scenario: A, link: L1}
        haul_link: {scenario: A, link: L1, added: 4, quietest_speed: 30, speed_saving: 0}
      fires: false

- id: haul.fewer-loads
  when:
    - driving_link: {scenario: $scenario, link: $link}
    - haul_link: {scenario: $scenario, link: $link, half_saving: $saving}
  then:
    - finding: {level: note, subject: $link, remedy: "Use larger trucks, or move part of the material another way."}
  because: >-
    Half the loads on link {link} would take {saving:.2f} off {scenario}. Spreading the same loads over more weeks
    would change nothing.
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - given: {driving_link: {scenario: A, link: L1}, haul_link: {scenario: A, link: L1, half_saving: 1.5}}
      fires: true

- id: haul.speed-off-the-table
  when:
    - haul_speed: {link: $link, speed: $speed, slowest: $slowest, fastest: $fastest}
    - test: not $slowest <= $speed <= $fastest
  then:
    - finding: {level: warning, subject: $link, remedy: "Check that the speed is in mph, and treat this link's figure as rough."}
  because: >-
    Truck levels are known from {slowest:g} to {fastest:g} mph. For {speed:g} mph on link {link}, the nearest was used.
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - {given: {haul_speed: {link: L1, speed: 65, slowest: 20, fastest: 55}}, fires: true}
    - {given: {haul_speed: {link: L1, speed: 55, slowest: 20, fastest: 55}}, fires: false}

- id: haul.one-road-twice
  about: {haul_twins: {}}
  say: "Links {link} and {other} join the same points past the same dwellings, which were counted for each."
  level: warning
  subject: $link
  remedy: "If they are one road, give it one name."
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - {given: {haul_twins: {link: 1-2, other: 2-1}}, fires: true}

- id: haul.quiet-base
  when:
    - haul_ranking: {base: 0, highest: $highest}
    - test: $highest > 0
  then:
    - finding: {level: note, remedy: "Compare the plans by LDWP."}
  because: "Without hauling no dwelling is above the LDWP threshold, so the change cannot be given in percent."
  source: Bowlby, Harris and Cohn, TRR 1058
  cases:
    - {given: {haul_ranking: {base: 0, highest: 3}}, fires: true}
    - {given: {haul_ranking: {base: 2, highest: 3}}, fires: false}
