# Waiving a finding in a consultation. A rule's id and a reason are free text, so the line is matched by a
# regular expression, in any case, and not by the grammar.
line: >-
  (?:please\s+)?(?:waive|ignore|accept|dismiss|override|excuse)\s+(?:the\s+)?(?:(?:finding|warning|rule)\s+)?["']?
  (?:(?P<rule>(?:plan|audit|caution|field|acoustics|policy|impact|category)\.[a-z][\w-]*)|(?P<standing>it|that|them|(?:finding|warning|doubt)s?)\b(?=\s*(?:$|[.,:;=]|because\b|since\b)))["']?
  (?:(?::(?=[^=]+=)|\s+(?:for|at|on)\s+)(?P<subject>[^=:,;]+?))?
  (?:\s*(?:[=:,;]\s*(?:because\b|since\b)?|\s-\s|\b(?:because|since|as)\b)\s*(?P<reason>.*)|\s*\.?)
ask: "Why is that acceptable? The reason is kept with the study."
why: "A reviewer must be able to see why a finding was set aside."
dropped: "Nothing was waived."
understood: "Waive {rules}: {reason}"
no_such_finding: "The study has no finding {rule}{at} now, so the waiver changes nothing yet."
