# Each receptor's land use, criterion and levels, checked on their own.
- fact: stated_threshold
  says: "the file gives {receptor} a criterion of {stated:g} dBA"

- fact: described_use
  says: "{receptor} is in category {stated}, and its description suggests {implied}"
  fields:
    receptor: its id
    words: the land use as written
    lower: the same in lower case
    plain: whether they do nothing but name a use, and so are hardly a name
    use: the kind of use that the words name
    stated: the file's category
    implied: the category of that kind of use
    same_criterion: whether the two have one criterion

- fact: counted_row
  says: "{receptor} stands for {dwellings:g} {dwellings:dwelling|dwellings}"

- fact: wall_effect
  says: "the reduction at {receptor} is {reduction:.1f} dB"

- id: audit.wrong-criterion
  about: {stated_threshold: {fits: false, assumed: false}}
  say: "{receptor} is given a criterion of {stated:g} dBA, but category {category} has a criterion of {criterion:g}, with impacts from {start:g}."
  level: error
  subject: $receptor
  remedy: "Use the category's criterion, or correct the category."
  source: 23 CFR 772, table 1
  cases:
    - given: {stated_threshold: &lax {receptor: R1, stated: 72, fits: false, category: B, criterion: 67, start: 66, assumed: false}}
      fires: true
    - {given: {stated_threshold: {<<: *lax, stated: 66, fits: true}}, fires: false}

- id: audit.category-unstated
  about: {stated_threshold: {fits: false, assumed: true}}
  say: "{receptor} has no category and was judged as a home, at {criterion:g} dBA, though the file gives it a criterion of {stated:g}."
  level: warning
  subject: $receptor
  remedy: "Give each receptor its category or land use."
  source: 23 CFR 772, table 1
  cases:
    - {given: {stated_threshold: {<<: *lax, assumed: true}}, fires: true}
    - {given: {stated_threshold: *lax}, fires: false}

- id: audit.wrong-category
  when:
    - described_use: {receptor: $receptor, words: $words, lower: $lower, plain: $plain, use: $use, stated: $stated, implied: $implied, same_criterion: false}
    - let: {pair: $implied + $stated}
    # Public land may be judged indoors or as a quiet place, a farm has its house, and permitted land takes its future use.
    - test: $pair not in ["CD", "CA", "AC"] and $implied not in ["D", "G"] and not ($use == "farm" and $stated in ["B", "G"])
    # "Commercial", "business" and "office" are also said of shops and depots, and a doctor's office is a medical facility.
    - test: $pair not in ["EF", "FE", "FG"] or ($plain and $pair == "EF" and "commercial" not in $lower and "business" not in $lower)
    - test: not ($pair == "EC" and ("medical" in $lower or "dent" in $lower or "doctor" in $lower or "post office" in $lower))
    - let: {belongs: "'belongs in' if $plain else 'suggests'"}
  then:
    - finding:
        level: "= 'error' if $plain and $stated != 'G' else 'warning'"
        subject: $receptor
        remedy: "Correct the category, or the description. The audit used the category."
  because: '{receptor} is in category {stated}, but "{words}" {belongs} category {implied}.'
  source: 23 CFR 772, table 1
  cases:
    - given: {described_use: &home {receptor: R1, words: Residence, lower: residence, plain: true, use: home, stated: E, implied: B, same_criterion: false}}
      fires: true
      then: {finding: {level: error}}
    - {given: {described_use: {<<: *home, words: Future homes, stated: G}}, fires: true, then: {finding: {level: warning}}}
    - {given: {described_use: {<<: *home, words: Waffle House, plain: false}}, fires: true, then: {finding: {level: warning}}}
    - {given: {described_use: {<<: *home, lower: dental office, use: business, stated: C, implied: E}}, fires: false}
    - {given: {described_use: {<<: *home, words: School, use: school, stated: D, implied: C}}, fires: false}
    - {given: {described_use: {<<: *home, words: Commercial, lower: commercial, use: business, stated: F, implied: E}}, fires: false}

- id: audit.building-as-one
  when:
    - counted_row: {receptor: $receptor, site: false, dwellings_given: false, use: $use}
    - test: >-
        'apartments' in $use or 'apartment building' in $use or 'duplex' in $use or 'triplex' in $use
        or 'multi' in $use or 'condos' in $use or 'condominiums' in $use
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Give its number of dwellings."}
  because: '{receptor} is described as "{use}" but has no number of dwellings, so it counts as one.'
  source: 23 CFR 772.5, multifamily dwelling
  cases:
    - given: {counted_row: &flats {receptor: R1, name: r1, site: false, dwellings: 1, dwellings_given: false, use: apartments}}
      fires: true
    - {given: {counted_row: {<<: *flats, dwellings_given: true}}, fires: false}

- id: audit.site-counted
  when:
    - counted_row: {receptor: $receptor, name: $name, site: $site, dwellings: $dwellings, dwellings_given: $given, use: $use}
    - let: {words: "$name + ' ' + $use"}
    - test: $dwellings > 0 and ($given if $site else 'measurement' in $words or 'monitor' in $words or 'validation' in $words)
    - let: {standing: "'is a measurement site' if $site else 'looks like a measurement site'"}
    - let: {done: "'The audit left it out' if $site else 'The audit counted it too'"}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Mark each as a measurement site, with no dwellings."}
  because: "{receptor} {standing}, but the file counts it as {dwellings:g} {dwellings:dwelling|dwellings}. {done}."
  source: 23 CFR 772.11(d)(2)
  cases:
    - {given: {counted_row: {<<: *flats, site: true, dwellings_given: true}}, fires: true, says: left it out}
    - {given: {counted_row: {<<: *flats, name: monitor 3}}, fires: true, says: looks like}
    - {given: {counted_row: {<<: *flats, site: true}}, fires: false}

- id: audit.zero-level
  about: {zero_levels: {}}
  say: '{receptor} has 0 for {keys}, which was taken to mean "not modeled".'
  level: warning
  subject: $receptor
  remedy: "Model it, or leave the cell blank: a 0 invalidates any reduction or increase computed from it."
  source: Practice; TNM prints 0 for a level that it did not calculate
  cases:
    - {given: {zero_levels: {receptor: M1, keys: [with_barrier]}}, fires: true}
    - {given: {counted_row: *flats}, fires: false}

- id: audit.duplicate-id
  about: {repeated_id: {kept: $kept}}
  when:
    - let: {count: len($kept)}
  say: "{count} rows have the id {id}. All were counted, as {kept}."
  level: warning
  subject: $id
  remedy: "Remove a row that was entered twice, or give each its own id."
  source: Practice
  cases:
    - {given: {repeated_id: {id: R5, kept: [R5, R5 (row 14)]}}, fires: true, says: 2 rows}
    - {given: {counted_row: *flats}, fires: false}

- id: audit.negative-reduction
  when:
    - wall_effect: {receptor: $receptor, reduction: $reduction}
    - test: $reduction <= -0.05
    - let: {rise: 0 - $reduction}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Check that the columns are not swapped and that both come from one run. Reflections can add a little."}
  because: "{receptor} is {rise:.1f} dB louder with the wall than without it."
  source: Practice
  cases:
    - {given: {wall_effect: {receptor: R1, reduction: -0.5}}, fires: true, says: 0.5 dB louder}
    - {given: {wall_effect: {receptor: R1, reduction: 0}}, fires: false}

- id: audit.implausible-reduction
  when:
    - wall_effect: {receptor: $receptor, reduction: $reduction}
    - test: $reduction > 20
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Check the two levels, and the receptor's height."}
  because: "{receptor} gets {reduction:.1f} dB from the wall; more than 20 is nearly impossible."
  source: Practice
  cases:
    - {given: {wall_effect: {receptor: R1, reduction: 20.1}}, fires: true}
    - {given: {wall_effect: {receptor: R1, reduction: 20}}, fires: false}

- id: audit.levels-disagree
  when:
    - wall_effect: {receptor: $receptor, reduction: $reduction, modelled: $modelled, model: $model, slack: $slack}
    - test: abs($reduction - $modelled) > (5 if $model == 'screening' else max(0.5, $slack))
    - let: {by: "'the screening model gives' if $model == 'screening' else 'the contributions give'"}
  then:
    - finding:
        level: "= 'warning' if $model == 'screening' else 'error'"
        subject: $receptor
        remedy: "Check that the levels with the wall come from a run at these heights."
  because: "The file's levels give {receptor} {reduction:.1f} dB, but at these heights {by} {modelled:.1f}."
  source: Practice
  cases:
    - given: {wall_effect: &stale {receptor: R1, reduction: 8, modelled: 6, model: given, slack: 0.1}}
      fires: true
      then: {finding: {level: error}}
    - {given: {wall_effect: {<<: *stale, model: screening}}, fires: false}
