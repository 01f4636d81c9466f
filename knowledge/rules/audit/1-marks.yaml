# A flag left blank, a count of dwellings in place of a flag, and a stated increase.
- fact: blank_flag
  says: "{receptor} is {flag}, and the file leaves that blank"

- fact: row_count
  says: "the file counts {count:g} as {flag} at {receptor}"

- fact: stated_rise
  says: "the file gives {receptor} an increase of {stated:g} dB"

- id: audit.flag-blank
  when:
    - blank_flag: {receptor: $receptor, flag: $flag, basis: $basis}
    - footing: {basis: $basis, caveat: $caveat}
  then:
    - finding: {level: warning, subject: $receptor, remedy: "Fill in the flag, and check that the totals include it."}
  because: "{receptor} is {flag}, but the file leaves that blank.{caveat}"
  source: 23 CFR 772.11(e) and 772.13(e)
  cases:
    - given: {blank_flag: {receptor: R2, flag: impacted, basis: given}, footing: &firm {basis: given, level: error, caveat: ""}}
      fires: true
    - {given: {footing: *firm}, fires: false}

- id: audit.count-mismatch
  when:
    - row_count: {receptor: $receptor, flag: $flag, count: $count, dwellings: $dwellings, known: $known}
    # A report may round the fractions of a dwelling that parks are given.
    - test: abs($count - $dwellings) > (0.5 if $count == floor($count) else 0.05)
  then:
    - finding:
        level: = 'error' if $known and $count > $dwellings else 'warning'
        subject: $receptor
        remedy: "Correct the count, or the receptor's dwellings. The audit used the dwellings."
  because: "The file counts {count:g} as {flag} at {receptor}, which stands for {dwellings:g} {dwellings:dwelling|dwellings}."
  source: 23 CFR 772.5, multifamily dwelling
  cases:
    - given: {row_count: &count {receptor: R2, flag: benefited, count: 9, dwellings: 6, known: true}}
      fires: true
      then: {finding: {level: error}}
    - {given: {row_count: {<<: *count, count: 1}}, fires: true, then: {finding: {level: warning}}}
    - {given: {row_count: {<<: *count, count: 6}}, fires: false}

- id: audit.increase-mismatch
  when:
    - stated_rise: {receptor: $receptor, stated: $stated, existing: $existing, build: $build, rise: $rise, slack: $slack, basis: $basis}
    # Files differ in the sign of the increase.
    - test: round(abs(abs($stated) - abs($rise)), 6) > (max($slack, 0.15) if $basis != 'screening' else 3)
    - footing: {basis: $basis, level: $gravity, caveat: $caveat}
  then:
    - finding: {level: $gravity, subject: $receptor, remedy: "Take the increase as the build level minus the existing level."}
  because: "{receptor} is given an increase of {stated:.1f} dB, but {build:.1f} minus {existing:.1f} is {rise:.1f}.{caveat}"
  source: 23 CFR 772.11(f)
  cases:
    - given:
        stated_rise: &rise {receptor: R5, stated: 1, existing: 56, build: 61, rise: 5, slack: 0.15, basis: given}
        footing: *firm
      fires: true
      says: is 5.0
    - {given: {stated_rise: {<<: *rise, stated: 5.1}, footing: *firm}, fires: false}
