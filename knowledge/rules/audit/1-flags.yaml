# What a file says of each receptor, against what its levels show.
- fact: impact_flags
  says: "{receptor} is at {level:.1f} dBA, and an impact starts at {start:g}"
  fields:
    receptor: its id
    basis: given, screening or assumed
    level: the build level as the policy compares it
    start: the level at which an impact starts
    by_level: whether that level is an impact
    rise: the increase over the existing level, if there is one
    substantial: the policy's substantial increase
    by_rise: whether the increase is an impact; null without an existing level
    by_stated_rise: the same by the file's own increase, where rounding can explain that figure
    rounding: the policy's rounding
    impacted: whether the rules found an impact of any kind
    says_impacted: the file's flag, if any
    says_rise: the file's flag for a substantial increase, if any

- fact: exempt_flags
  says: "{receptor} is in category {category}, which has no criterion"

- fact: benefit_flags
  says: "the wall reduces the level at {receptor} by {reduction:.1f} dB"
  fields:
    receptor: its id
    basis: given or screening
    build: the level without the wall
    with_barrier: the level with it
    reduction: the first minus the second
    needed: the policy's benefit
    benefited: whether the rules found a benefit
    says_benefited: the file's flag, if any
    says_reduction: the file's figure, if any
    slack: the most by which rounding the file's figures could separate the two reductions
    needless_tenths: whether the three figures are whole numbers that are printed with decimals
    flag_fits_figure: whether the flag follows from the file's own figure, and that from its levels within the slack

- fact: rounding_decides
  says: "rounding decides whether {receptor} is {group}"

- id: audit.impact-missed
  when:
    - impact_flags: {receptor: $receptor, says_impacted: false, by_level: true, level: $level, start: $start, rounding: $rounding, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: &say_rounding {rounded: "' The policy rounds to whole decibels.' if $rounding == 'whole' else ''"}
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Mark the impact, and count it in the feasibility test."}
  because: "{receptor} is not marked as impacted, but its build level is {level:.1f} dBA and an impact starts at {start:g}.{rounded}{caveat}"
  source: 23 CFR 772.11(e)
  cases:
    - given:
        impact_flags: &loud
          {receptor: R1, basis: given, level: 66.2, start: 66, by_level: true, rise: 3, substantial: 10, by_rise: false,
           by_stated_rise: false, rounding: none, impacted: true, says_impacted: false}
        footing: &firm {basis: given, level: error, caveat: ""}
      fires: true
      says: 66.2 dBA
    - {given: {impact_flags: {<<: *loud, says_impacted: true}, footing: *firm}, fires: false}

- id: audit.increase-missed
  when:
    - impact_flags: {receptor: $receptor, by_rise: true, rise: $rise, level: $level, substantial: $substantial, rounding: $rounding, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - left_unmarked: {receptor: $receptor, as: $what}
    - let: *say_rounding
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Mark the impact: a substantial increase is an impact at any level."}
  because: "{receptor} rises {rise:.1f} dB to {level:.1f} dBA, where {substantial:g} is substantial, but is not marked as {what}.{rounded}{caveat}"
  source: 23 CFR 772.11(f)
  cases:
    - given:
        impact_flags: &risen {<<: *loud, level: 58.9, by_level: false, rise: 23.2, by_rise: true, by_stated_rise: true}
        left_unmarked: {receptor: R1, as: impacted}
        footing: *firm
      fires: true
      says: rises 23.2 dB
    - {given: {impact_flags: *risen, footing: *firm}, fires: false}

- id: audit.increase-not-counted
  when:
    - impact_flags: {receptor: $receptor, by_rise: true, by_stated_rise: true, by_level: false, says_impacted: false}
  then:
    - left_unmarked: {receptor: $receptor, as: impacted}
  because: "{receptor} is impacted by its increase alone, and the file says that it is not impacted."
  source: 23 CFR 772.11(f)
  cases:
    - {given: {impact_flags: *risen}, fires: true}
    - {given: {impact_flags: {<<: *risen, says_impacted: true}}, fires: false}

- id: audit.increase-not-flagged
  when:
    - impact_flags: {receptor: $receptor, by_rise: true, by_stated_rise: true, says_rise: false}
    - not: {left_unmarked: {receptor: $receptor}}
  then:
    - left_unmarked: {receptor: $receptor, as: a substantial increase}
  because: "The file says that the increase at {receptor} is not substantial."
  source: 23 CFR 772.11(f)
  priority: -1
  cases:
    - {given: {impact_flags: {<<: *risen, says_rise: false}}, fires: true}
    - {given: {impact_flags: {<<: *risen, says_rise: true}}, fires: false}

- id: audit.impact-unsupported
  when:
    - impact_flags: {receptor: $receptor, says_impacted: true, impacted: false, level: $level, start: $start, rounding: $rounding, basis: $basis}
    - not: {impact_flags: {receptor: $receptor, says_rise: true, by_rise: null}}
    - not: {impact_flags: {receptor: $receptor, by_stated_rise: true}}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: *say_rounding
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Clear the mark, or give the levels that make it an impact."}
  because: "{receptor} is marked as impacted, but its build level is {level:.1f} dBA, under {start:g}, and shows no substantial increase.{rounded}{caveat}"
  source: 23 CFR 772.11(e) and (f)
  cases:
    - given:
        impact_flags: &quiet {<<: *loud, level: 64, by_level: false, impacted: false, says_impacted: true}
        footing: *firm
      fires: true
    - {given: {impact_flags: {<<: *quiet, says_rise: true, by_rise: null}, footing: *firm}, fires: false}

- id: audit.increase-unsupported
  when:
    - impact_flags: {receptor: $receptor, says_rise: true, by_rise: false, by_stated_rise: false, rise: $rise, substantial: $substantial, rounding: $rounding, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: *say_rounding
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Clear the mark, or check the existing level."}
  because: "{receptor} is marked as a substantial increase, but it rises {rise:.1f} dB, and the threshold is {substantial:g}.{rounded}{caveat}"
  source: 23 CFR 772.11(f)
  cases:
    - {given: {impact_flags: {<<: *loud, says_rise: true}, footing: *firm}, fires: true}
    - {given: {impact_flags: {<<: *risen, says_rise: true}, footing: *firm}, fires: false}

- id: audit.increase-by-rounding
  when:
    - impact_flags: {receptor: $receptor, by_rise: $by_levels, by_stated_rise: $by_figure, by_level: $loud}
    - test: $by_levels != $by_figure
    - not: {impact_flags: {receptor: $receptor, by_level: true, says_rise: null}}
    - stated_rise: {receptor: $receptor, stated: $figure, rise: $rise}
  then:
    - rounding_decides: {receptor: $receptor, group: "= 'substantially louder' if $loud else 'impacted'"}
    - finding: {level: warning, subject: $receptor, remedy: "Ask for the unrounded levels, and subtract before rounding. The audit used the levels given."}
  because: "Rounding decides whether the increase at {receptor} is substantial: the file gives {figure:g} dB, and its levels differ by {rise:.1f}."
  source: 23 CFR 772.11(f)
  cases:
    - given: {impact_flags: {<<: *risen, by_stated_rise: false}, stated_rise: &nine {receptor: R1, stated: 9, rise: 10}}
      fires: true
      then: {rounding_decides: {group: impacted}}
    - {given: {impact_flags: *risen, stated_rise: *nine}, fires: false}

- id: audit.exempt-counted
  when:
    - exempt_flags: {receptor: $receptor, category: $category, marked: $marked}
    - test: len($marked) > 0
  then:
    - finding: {level: error, subject: $receptor, remedy: "Clear the mark, or correct the category if the land has a sensitive use or a building permit."}
  because: "{receptor} is marked as {marked}, but it is in category {category}, which has no criterion."
  source: 23 CFR 772.11(c)(2) and table 1
  cases:
    - {given: {exempt_flags: {receptor: L2, category: G, marked: [impacted]}}, fires: true, says: category G}
    - {given: {exempt_flags: {receptor: L2, category: G, marked: []}}, fires: false}

- id: audit.benefit-missed
  when:
    - benefit_flags:
        {receptor: $receptor, says_benefited: false, benefited: true, flag_fits_figure: false, reduction: $reduction,
         needed: $needed, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: {rounded: "', which the policy rounds up' if round($reduction, 1) < $needed else ''"}
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Count every dwelling that gets the reduction, impacted or not."}
  because: "{receptor} is not marked as benefited, but it gets {reduction:.1f} dB{rounded}, and {needed:g} is enough.{caveat}"
  source: 23 CFR 772.5 and 772.13(e)
  cases:
    - given:
        benefit_flags: &helped
          {receptor: R1, basis: given, build: 70, with_barrier: 63, reduction: 7, needed: 5, benefited: true,
           says_benefited: false, flag_fits_figure: false, slack: 0.15, needless_tenths: false}
        footing: *firm
      fires: true
    - {given: {benefit_flags: {<<: *helped, reduction: 4.9}, footing: *firm}, fires: true, says: the policy rounds up}
    - {given: {benefit_flags: {<<: *helped, says_benefited: true}, footing: *firm}, fires: false}

- id: audit.benefit-unsupported
  when:
    - benefit_flags:
        {receptor: $receptor, says_benefited: true, benefited: false, flag_fits_figure: false, reduction: $reduction,
         needed: $needed, basis: $basis}
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
    - let: {shown: "floor(round($reduction * 100, 6)) / 100"}
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Clear the mark, and recompute the cost per benefited dwelling."}
  because: "{receptor} is marked as benefited, but it gets {shown:g} dB, short of {needed:g}.{caveat}"
  source: 23 CFR 772.13(e)
  cases:
    - given: {benefit_flags: &short {<<: *helped, reduction: 4.96, benefited: false, says_benefited: true}, footing: *firm}
      fires: true
      says: 4.96 dB
    - {given: {benefit_flags: {<<: *short, flag_fits_figure: true}, footing: *firm}, fires: false}

- id: audit.benefit-by-rounding
  when:
    - benefit_flags:
        {receptor: $receptor, says_benefited: $says, benefited: $benefited, flag_fits_figure: true, reduction: $reduction,
         says_reduction: $figure}
    - test: $says != $benefited
  then:
    - rounding_decides: {receptor: $receptor, group: benefited}
    - finding: {level: warning, subject: $receptor, remedy: "Ask for the unrounded levels, and subtract before rounding. The audit used the levels given."}
  because: "Rounding decides whether {receptor} is benefited: the file gives {figure:g} dB, and its levels differ by {reduction:.1f}."
  source: 23 CFR 772.13(e)
  cases:
    - {given: {benefit_flags: {<<: *short, reduction: 4.9, says_reduction: 5, flag_fits_figure: true}}, fires: true}
    - {given: {benefit_flags: {<<: *short, says_reduction: 4.96}}, fires: false}

- id: audit.reduction-mismatch
  when:
    - benefit_flags:
        {receptor: $receptor, says_reduction: $figure, reduction: $reduction, build: $build, with_barrier: $with,
         slack: $slack, needless_tenths: $tenths, basis: $basis}
    - let: {gap: "round(abs($figure - $reduction), 6)"}
    - test: $gap > (3 if $basis != 'given' else 0.15 if $tenths else max($slack, 0.15))
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
  then:
    # A table in which every figure ends in .0 may have been rounded to whole decibels after all.
    - finding:
        level: = $gravity if $gap > $slack else 'warning'
        subject: $receptor
        remedy: "Take the reduction from the build level, not the existing or no-build one, and from the final run."
  because: "{receptor} is given a reduction of {figure:.1f} dB, but {build:.1f} minus {with:.1f} is {reduction:.1f}.{caveat}"
  source: 23 CFR 772.13(d) and (e)
  cases:
    - {given: {benefit_flags: {<<: *helped, says_reduction: 7.2}, footing: *firm}, fires: true, says: is 7.0}
    - {given: {benefit_flags: {<<: *helped, says_reduction: 7.1}, footing: *firm}, fires: false}
    - {given: {benefit_flags: {<<: *helped, says_reduction: 8, slack: 1.5}, footing: *firm}, fires: false}
    - given: {benefit_flags: {<<: *helped, says_reduction: 8, slack: 1.5, needless_tenths: true}, footing: *firm}
      fires: true
      then: {finding: {level: warning}}

- id: audit.reduction-rounded
  when:
    - benefit_flags: {receptor: $receptor, says_reduction: $figure, reduction: $reduction, slack: $slack, needless_tenths: false, basis: given}
    - test: 0.5 < round(abs($figure - $reduction), 6) <= $slack
  then:
    - finding: {level: note, subject: $receptor, remedy: "Ask for levels to a tenth of a decibel."}
  because: "{receptor} is given a reduction of {figure:g} dB where its levels differ by {reduction:.3g}, which rounding to whole decibels can explain."
  source: Practice
  cases:
    - {given: {benefit_flags: {<<: *helped, says_reduction: 8, slack: 1.5}}, fires: true}
    - {given: {benefit_flags: {<<: *helped, says_reduction: 7, slack: 1.5}}, fires: false}
