# From a land use to an activity category, and from the category to the criterion.
- fact: land_use
  says: "the land use at {receptor} is {use}"
  key: [receptor]
  question: "What is the land used for (homes, a school, a park, a motel), or what is its activity category, A to G?"
  expects: {answer: land_use}

- fact: stated_category
  says: "{receptor} is stated to be in category {category}"

- fact: category
  says: "{receptor} is in activity category {category}"

- fact: policy_criterion
  says: "the policy's criterion for category {category} is {level:g} dBA"

- fact: chosen_criterion
  says: "the criterion chosen for {receptor} is {level:g} dBA"
  key: [receptor, usual]
  question: "What is the criterion, in dBA? The policy's is {usual:g}."
  expects: {answer: criterion}

- fact: stated_criterion
  says: "the criterion at {receptor} was set to {level:g} dBA"

- fact: measurement_site
  says: "{receptor} is a measurement site"

- id: category.stated
  when:
    - stated_category: {receptor: $receptor, category: $category}
  then:
    - category: {receptor: $receptor, category: $category}
  because: "The activity category is {category}, as given."
  source: 23 CFR 772, table 1
  cases:
    - {given: {stated_category: {receptor: R1, category: E}}, fires: true, then: {category: {category: E}}}

- id: category.homes
  when:
    - to_classify: {receptor: $receptor}
    - not: {stated_category: {receptor: $receptor}}
    - ask: {land_use: {receptor: $receptor, use: home}}
  then:
    - category: {receptor: $receptor, category: B}
  because: "Homes are in activity category B."
  source: 23 CFR 772, table 1
  cases:
    - {given: {to_classify: {receptor: R1}, land_use: {receptor: R1, use: home}}, fires: true}
    - {given: {to_classify: {receptor: R1}, land_use: {receptor: R1, use: school}}, fires: false}

- id: category.quiet-places
  when:
    - land_use: {receptor: $receptor, use: quiet place}
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: A}
  because: "Land where quiet is essential to its purpose is in activity category A."
  source: 23 CFR 772, table 1
  cases:
    - {given: {land_use: {receptor: R1, use: quiet place}}, fires: true}

- id: category.public-places
  when:
    - land_use: {receptor: $receptor, use: $use}
    - test: $use in ["recreation area", "cemetery", "school", "medical facility", "place of worship", "public building"]
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: C}
  because: "The outdoor part of a {use} is in activity category C."
  source: 23 CFR 772, table 1
  cases:
    - {given: {land_use: {receptor: R1, use: school}}, fires: true, then: {category: {category: C}}}
    - {given: {land_use: {receptor: R1, use: school}, stated_category: {receptor: R1, category: D}}, fires: false}

- id: category.indoors
  when:
    - land_use: {receptor: $receptor, use: indoor use}
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: D}
  because: "The inside of a public building is in activity category D, which applies only where no outdoor use can be helped."
  source: 23 CFR 772, table 1, and 772.11(c)
  cases:
    - {given: {land_use: {receptor: R1, use: indoor use}}, fires: true}

- id: category.businesses
  when:
    - land_use: {receptor: $receptor, use: business}
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: E}
  because: "Hotels, offices and restaurants are in activity category E."
  source: 23 CFR 772, table 1
  cases:
    - {given: {land_use: {receptor: R1, use: business}}, fires: true}

- id: category.insensitive-uses
  when:
    - land_use: {receptor: $receptor, use: $use}
    - test: $use in ["farm", "industry", "retail"]
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: F}
  because: "Farms, industry, stores and warehouses are in activity category F."
  source: 23 CFR 772, table 1
  cases:
    - {given: {land_use: {receptor: R1, use: retail}}, fires: true}
    - {given: {land_use: {receptor: R1, use: business}}, fires: false}

- id: category.undeveloped
  when:
    - land_use: {receptor: $receptor, use: undeveloped land}
    - not: {stated_category: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: G}
  because: "Undeveloped land with no building permit is in activity category G."
  source: 23 CFR 772, table 1
  cases:
    - {given: {land_use: {receptor: R1, use: undeveloped land}}, fires: true}

- id: category.taken-for-home
  when:
    - to_classify: {receptor: $receptor}
    - not: {stated_category: {receptor: $receptor}}
    - not: {land_use: {receptor: $receptor}}
  then:
    - category: {receptor: $receptor, category: B}
  because: "No land use is given, so it is assumed to be a home: activity category B."
  source: This program's default
  cases:
    - {given: {to_classify: {receptor: R1}}, fires: true}
    - {given: {to_classify: {receptor: R1}, land_use: {receptor: R1, use: farm}}, fires: false}

- id: category.no-criterion
  when:
    - category: {receptor: $receptor, category: $category}
    - test: $category in ["F", "G"]
  then:
    - exempt: {receptor: $receptor}
  because: "Category {category} has no criterion, so it is never impacted or benefited."
  source: 23 CFR 772, table 1
  cases:
    - {given: {category: {receptor: R1, category: G}}, fires: true}
    - {given: {category: {receptor: R1, category: E}}, fires: false}

- id: category.measurement-site
  when:
    - measurement_site: {receptor: $receptor}
  then:
    - exempt: {receptor: $receptor}
  because: "A measurement site is a sound level meter's location. It has no dwellings."
  source: 23 CFR 772.5, the definition of a receptor
  cases:
    - {given: {measurement_site: {receptor: M1}}, fires: true}

- id: category.criterion-stated
  when:
    - stated_criterion: {receptor: $receptor, level: $level}
    - category: {receptor: $receptor, category: $category}
    - policy_criterion: {category: $category, level: $usual}
    - not: {exempt: {receptor: $receptor}}
  then:
    - criterion: {receptor: $receptor, level: $level, category: $category}
  because: "The criterion is {level:g} dBA, as you set it; the policy's for category {category} is {usual:g}."
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - given:
        stated_criterion: {receptor: R1, level: 55}
        category: {receptor: R1, category: B}
        policy_criterion: {category: B, level: 60}
      fires: true
      then: {criterion: {level: 55}}

- id: category.criterion-not-used
  when:
    - stated_criterion: {receptor: $receptor, level: $level}
    - exempt: {receptor: $receptor}
    - category: {receptor: $receptor, category: $category}
    - test: $category in ["F", "G"]
  then:
    - finding: {level: warning, remedy: "Give a category from A to E if the place is sensitive to noise."}
  because: "The criterion of {level:g} dBA was not used, since category {category} has none."
  source: 23 CFR 772, table 1
  cases:
    - given: &set {stated_criterion: {receptor: R1, level: 60}, exempt: {receptor: R1}, category: {receptor: R1, category: F}}
      fires: true
    - {given: {<<: *set, category: {receptor: R1, category: B}}, fires: false}

- id: category.criterion-asked
  when:
    - policy: {name: china-1985}
    - category: {receptor: $receptor, category: $category}
    - policy_criterion: {category: $category, level: $usual}
    - not: {stated_criterion: {receptor: $receptor}}
    - not: {exempt: {receptor: $receptor}}
    - ask: {chosen_criterion: {receptor: $receptor, usual: $usual, level: $level}}
  then:
    - criterion: {receptor: $receptor, level: $level, category: $category}
  because: "The criterion is {level:g} dBA, as you chose; the 1985 system let the analyst change it from {usual:g}."
  source: Harris, Cohn and Bowlby, Transportation Research Record 1033 (1985)
  cases:
    - given:
        policy: {name: china-1985}
        category: {receptor: R1, category: B}
        policy_criterion: {category: B, level: 60}
        chosen_criterion: {receptor: R1, usual: 60, level: 55}
      fires: true

- id: category.criterion
  when:
    - category: {receptor: $receptor, category: $category}
    - policy_criterion: {category: $category, level: $level}
    - not: {stated_criterion: {receptor: $receptor}}
    - not: {chosen_criterion: {receptor: $receptor}}
    - not: {exempt: {receptor: $receptor}}
  then:
    - criterion: {receptor: $receptor, level: $level, category: $category}
  because: "The policy's criterion for category {category} is {level:g} dBA."
  source: 23 CFR 772, table 1, or the policy's own criteria
  cases:
    - given: {category: {receptor: R1, category: B}, policy_criterion: [{category: B, level: 67}, {category: E, level: 72}]}
      fires: true
      then: {criterion: {level: 67}}
