# Analyses that are known by their subject. Files, methods and designs are in jobs.yaml.
# Questions of why and how are in topics/.
#
# A line is matched in lower case and without apostrophes, with <receptor>, <barrier>, <area>, <scenario>, <policy>, <file>
# and <number> for its names and figures. The first topic that fits is taken.
#   all, none   regular expressions of whole words that the line must all hold, and must not hold
#   takes       the kinds of name or figure that it can use. Any other in the line rules it out
#   yields      a question about the tables comes first, if the line is one
#   over        the grammar's requests that it outdoes; otherwise the grammar's reading of a whole line stands
#   acts        it changes the study, so a line that is `not_an_order` rules it out
#   handler, slots   the function on_<handler> that serves it, by default its own name's, and fixed slots
examples:
  - would it pass under the florida policy
  - table of uniform heights
  - what do the limits cost
  - who gets a ballot
  - how far is the contour
  - explain this to the resident at R3
  - how far can I trust this

always_outdone: [advice]
changes_the_question: >-
  what if|suppose|supposing|assuming|unless|except|excluding|at night|nighttime|overnight|weekends?|rain\w*|snow\w*|winter|
  doubl\w+|halved|taller|shorter|raised?|lowered|windows? (open|closed|shut)|indoors|inside|upstairs|bedroom
not_an_order: not|dont|never|no need|later|might|maybe|should (i|we)|did|have (you|we)|why|whether|if|once|when|how

uniform_step_ft: 2

topics:
  load_ballots:
    all: ['ballots?|votes?|survey', <file>, 'load|read|import|count|tally|use|add|open|from|are in']
    none: ['write|save|export|list']
    takes: [file]
    over: [open]
    acts: true

  compare_alternatives:
    all: ['compare\w*|comparison|versus|vs|side by side|differ\w*|stack up|better|best', '<file>|<scenario>|alternatives?|alts|scenarios']
    none: ['haul\w*|measure\w*|model|levels?|reductions?|how many']
    takes: [file, scenario, area]
  under_policy:
    all: [<policy>, 'pass\w*|fail\w*|qualify|feasible|reasonable|verdict|recommended|fare|hold up|work|meet|do under|look under|check']
    none: ['switch|use|using|design|redesign|how many|which (homes|receptors)|what (is|are) (the )?<policy>', 'if (we|i|you|they)|try|say|about']
    takes: [policy]
    over: [suppose]
  uniform_range:
    all: [&uniform 'uniform|constant height|(each|every|different|various|other|standard) (wall )?heights?|height (table|sweep|comparison|options)|table of (wall )?heights|heights (from|between)', '<number> (ft |m )?(to|through|-|and) <number>']
    none: ['panels?|make|set|<number> , <number>']
    takes: [number]
    handler: uniform_heights
    slots: {span: true}
  uniform_heights:
    all: [*uniform, 'table|heights|each|every|compare|sweep|comparison|options|lowest|shortest|minimum|what uniform|which uniform']
    none: ['panels?|make|set|db|dba']
    takes: [number]
    over: [show_heights, show_cost]
  limit_costs:
    all: ['limits?|constraints?|restrictions?|caps?', 'costs? (us|me)|costing|(limits|constraints|restrictions) cost|relax\w*|loosen|binding|holding (us|it) back|price of']
    none: ['relax (it|the .*) to']
    over: [show_cost, show_constraints]
  test_margins:
    yields: true
    all: ['room|margins?|cushion|slack|how (close|far)|by how much|barely|within|under|over|meet\w*|met|pass\w*|satisf\w+|achieved', 'cost (limit|cap|test|criteri\w+|threshold|allowance)|allowance|design goal|nrdg|(each|every|which|all the) (test|criteri)\w*|failing|to passing|(does|did) (it|the wall) (pass|fail|miss)|feasibility (test|criteri\w+)']
    none: ['how many|which (homes|receptors|receivers|houses|dwellings|ones|areas?|walls?)|who|percent\w*|share|keep|set|make|design a|why']
    over: [define]
  policy_figures:
    yields: true
    all: ['what|whats|how (many|much)|which', 'the (policys |states )?((noise reduction )?design goal|cost (limit|cap|threshold)|benefit threshold|feasibility (requirement|criteri\w+|threshold)|allowable cost per|allowance per|substantial increase (threshold|criteri\w+)|height limit|reasonableness criteri\w+|(criterion|criteria|nac|threshold) for (activity )?(category|homes|parks|schools)|impact threshold$)|(counts?|qualif\w+|needed|required|need|take) .*(as|to be) (a )?(benefit\w*|impact\w*)|does the policy (allow|require|say)']
    none: ['meets?|reach\w*|miss\w*|get|mean|(which|many) homes|receptors|achiev\w+|who']
    takes: [policy]
    over: [define]
  likelihood:
    all: ['statement of likelihood|likelihood statement|likely to be built']
    over: [report, define]
  ballot_list:
    all: ['who|which|list|how many', '(gets?|receives?|send|sent|mail\w*|needs?) (a |the |out )?(ballots?|vote|say)|(to|can|may) vote|ballot list|mailing list|voters|ballots (do|should|will|to|go)|be (polled|surveyed)']
    none: ['i|my|not|dont|first row|impacted|floor']
  vote:
    all: ['votes?|voting|ballots?|poll|survey', 'result|outcome|go|went|pass\w*|count|tally|status|rules?|work|need\w*|enough|stand|threshold|support']
    none: ['i|my|who|which']
    over: [show_verdict]
  distances:
    all: ['contours?|setback distances?|local officials|impact (distance|zone)s?|(how far|distance) .*(<number> (db|dba)|impacts? (extend|reach|go|start|stop)|noise (extend|reach|carry))']
    none: ['what (is|are) (a |an )?(noise )?contours?$|mean|define']
    takes: [number, receptors, area, scenario]
    over: [define]
  schedule:
    all: ['(panel|wall|barrier) schedule']
    none: [<file>]
  line_of_sight:
    yields: true
    all: ['line of sight|lines of sight|sight ?lines?|(see|hide|hides|block|blocks) (the )?(trucks?|stacks?|truck stacks)', 'does|do|is the|are the|will|would|can|check|broken|breaks?']
    none: ['must|make|require|need to|should|mean|why|which|how many']
    takes: [receptors]
    over: [define]
  reflections:
    all: ['parallel (barrier|wall)s?|reflect\w*|bounc\w+|echo\w*|(across|other side of) the (road|highway|street)', 'needed|need|required|here|problem|issue|concern|matter|worse|louder|will|would|any|how much|check|analysis|included|account\w*']
    none: ['make (it|the wall) (absorptive|reflective)|mean|advice|advise']
    over: [define]
  spectrum:
    all: ['spectrum|spectra|octave bands?|frequenc(y|ies)', '<receptor>|show']
    takes: [receptors]
  close_calls:
    yields: true
    all: ['close calls|borderline|marginal']
    none: ['how many|impacted|benefited|first row|floor']
  findings:
    all: ['warnings?|cautions?|caveats?|red flags?|findings', 'any|what|show|list|are there']
    none: ['waive\w*|audit']

  validation:
    all: ['(been|was|is|were) .*(validated|calibrated)|validation (results?|status)|(does|did) (it|the model) validate']
    over: [field_validate]

say:
  under_policy: "The same wall under the {policy} policy. The study stays under the {own} policy."
  uniform: The whole of each line at one height. Benefited and impacted count dwellings; the second is the impacted that benefit.
  uniform_lowest: "The lowest of these that passes is {height:g} {length}. Nothing has changed."
  uniform_none: None of these passes. Nothing has changed.
  of_the_best: This is for the best wall within the limits, which I designed for the purpose. The study's own wall has not changed.
  no_limits: No site limit or constraint binds this design.
  this_study: This study
  one_alternative: 'This study has one alternative. Name another study''s file to compare with: "compare with alt2.yaml".'
  so_many_walls: "{count} recommended, {undecided} undecided"
  recommended_only: >-
    Benefits, area and cost count only the recommended walls.
  left_blank: 'They are left blank for an alternative until each of its areas is decided: switch to it, and say "design the walls".'
  rows:
    {policy: Policy, impacted: Impacted dwellings, loudest: "Highest build level, dBA", verdict: Verdict, benefited: Benefited dwellings,
     both: Impacted and benefited, size: Wall area, cost: Cost}
  strange_ballots: "{file} has ballots from {names}, which the study does not have. Nothing has changed."
  ballots_loaded: "Count {count:g} {count:ballot|ballots} from {file}."
  voters: "Ballots go to the owners and tenants of the benefited dwellings: those that get at least {decibels:g} dB."
  voters_query: list the address, dwelling count, first row flag and reduction of the benefited receptors
  voters_file: '"write the ballot list to ballots.xlsx" gives it as a file, with each ballot''s weight.'
  ballots_cast: "The study holds {yes:g} {yes:ballot|ballots} for the wall and {no:g} against. Only those of benefited dwellings count."
  no_ballots: 'The study holds no ballots. "load the ballots from FILE" counts them.'
  vote_rule: "The policy's rule for the vote: {rule}."
  other_contour: "I cannot give the distance to {levels} dBA. The nearest thing I can do is the distance to each level at which an impact starts."
  schedule_query: list the station, length, height, top elevation, wall area and cost of the panels
  sight_query: how many first row receptors are hidden from trucks
  sight_query_at: "is {names} hidden from trucks"
  no_facing_walls: No. On this site no wall faces another wall, or a receptor, across the road.
  no_wall_yet: There is no wall yet to reflect anything.
  which_receptor: 'At which receptor? For example: "show the spectrum at {example}".'
  not_validated: 'No: the study holds no measurements. "check the model against FILE" validates it.'
  validated: "{verdict} at {count} measured {count:receptor|receptors}, against a tolerance of {tolerance:g} dB."
  valid: The model is validated
  invalid: The model fails validation
  no_findings: 'The rules raise no caution about this study. "audit the design" checks it further.'
  close_calls: "These are within the model's error of a threshold: {names}."
  no_close_calls: No receptor is within the model's error of a threshold.
  given_levels: >-
    Every level here comes from the study's own files, and none from my model, so they are as good as the run that made
    them. I only apply the policy to them. "audit the design" checks them against each other.
  loudest: "The loudest receptor is {receptor}, at {level:.1f} dBA."
  next:
    no_wall: 'Next: "design a barrier" finds the best wall, or proves that none passes.'
    no_model: 'Next: "show the impacted receptors". Designing a wall needs the roads and a barrier line.'
    no_impact: 'Next: no wall is called for, so "write a report"; or ask "how sensitive is the result".'
    audit: 'Next: "audit the design" checks this wall and looks for a cheaper one.'
    recommended: 'Next: "who gets a ballot", "write a report" or "save".'
    not_feasible: 'Next: ask "why is it not feasible", or "design a barrier" to see whether any wall passes.'
    not_reasonable: 'Next: ask "why is it not reasonable", or "design a barrier" to see whether any wall passes.'
    undecided: 'Next: "does it pass" shows which test is open, and what would settle it.'
