# The facts that several topics share.
- fact: policy
  says: "the policy is {name}"
  fields:
    name: its name
    approach: the margin below the criterion at which an impact starts
    substantial_increase: the increase that is an impact at any level
    severe_above: the margin above the criterion at which an impact is severe
    severe_beyond: the margin beyond a substantial increase at which an impact is severe
    benefit: the reduction at which a dwelling is benefited
    unconfirmed: the keys whose values no public page confirmed

- fact: finding
  says: "there is a {level} for the reader"

- fact: to_classify
  says: "the impact at {receptor} is to be classified"

- fact: criterion
  says: "the criterion at {receptor} is {level:g} dBA"

- fact: exempt
  says: "{receptor} can be neither impacted nor benefited"

- fact: plan_unusable
  says: "nothing can be computed from the plan, because {cause}"

- fact: rounding_told
  says: "the {figure} at {receptor} is rounded as the policy asks"
