# Requests that change something. Each must account for every word and number in the line.

patterns:
  limit_height:
    when:
      - max LENGTH !stature
      - max LENGTH $length|panel|wall|height|tall|allow|constraint_word !level  # "three highest" asks for them
      - not over LENGTH
      - $length>comma not>comparative !lower !less +raise +comparative
      - not pass $length +pass
      - max height set|hold !ask
      - hold it|wall to>$length !PANELS !set !at
      - over $length too_much +too_much
      - not comparative than LENGTH !lower !less
      - raise>to LENGTH max +raise
      - add max|constraint_word LENGTH height|tall +add !$panels
    also: max hold height tall short panel all all_panels set allow ensure constraint_word design construction
    never: cost

  limit_cost:
    when:
      - max MONEY
      - not over MONEY
      - not pass $money +pass
      - speaker only $money !ask
      - budget MONEY
      - speaker $money allow !ask
      - not cost over MONEY
      - max|budget cost set|hold
      - hold cost MONEY
      - over $money too_much +too_much
      - add max|constraint_word $money +add
      - max MONEY hold>lower|cost +lower
    also: max hold cost budget all set allow ensure constraint_word design construction
    never: each_one area

  require_benefit:
    when:
      - ensure benefit RECEPTOR|$number|receptor|it !all
      - benefit RECEPTOR !question_mark !be
      - set|get|hold benefit RECEPTOR
      - not miss RECEPTOR ensure|filler|benefit !question_mark !be
      - not miss>RECEPTOR
      - require>$receptors
      - ensure help RECEPTOR !question_mark !why !want
      - design|set|improve therefore benefit RECEPTOR !not +improve
      - add RECEPTOR benefit +add +list
      - set|get RECEPTOR over|up_to benefit +over +up_to
      - constraint_word benefit RECEPTOR !clear +add
    also: ensure benefit receptor count_as set hold constraint_word design

  drop_constraints:
    when:
      - clear constraint_word !$receptors
      - clear budget
      - clear constraint:height|constraint:cost !$quantity !PANELS !lower !remove
      - not constraint_word !set !clear !want !filler !be !does
    also: clear constraint_word all budget max set previous

  set_unit_cost:
    when: [$unit_cost, unit_cost MONEY, set unit_cost]
    also: unit_cost cost set raise lower construction nudge

  set_criterion:
    when:
      - criterion LEVEL
      - set|raise|lower criterion !$policy !policy
      - set the>criterion
      - max $level
      - set impact level LEVEL !RECEPTOR
      - impact over|against $level !RECEPTOR !ask !which !how_many !show count_as|check +count_as +check +against
    also: criterion set agency level noise impact raise lower policy over max nudge

  set_goal:
    when:
      - goal LEVEL
      - set goal !design !wall
      - reduction $level
      - RECEPTOR want|ensure|set $level !existing !predicted !level
    also: goal set reduction level noise receptor ensure all design aim:goals min

  set_existing:
    when:
      - existing LEVEL level|noise|$level|RECEPTOR|set|be !predicted !criterion !cost !PANELS
      - existing>LEVEL !predicted
      - set existing level
    also: existing set level noise receptor all

  set_predicted:
    when:
      - predicted LEVEL level|noise|$level|RECEPTOR !criterion !PANELS !WALL
      - predicted>LEVEL !WALL !PANELS !panel
      - set predicted level
    also: predicted set level noise receptor all

  set_land_use:
    when:
      - land_use RECEPTOR be|set|to !land_use:residential
      - RECEPTOR be|set|to>land_use
      - land_use land_use_word
      - set land_use_word !filler
      - it be>land_use
      - it>a a>land_use !WALL
    also: set land_use_word receptor count_as classify kind_word

  use_policy:
    when: [$policy, set policy|policies !criterion, set|open policy $file]
    also: set policy policies start agency open check classify keep other calculate all against nudge

  design:
    when:
      - design !previous
      - aim:cheapest +what +which +show +ask
      - best WALL !improve !effect !feasible !reasonable +what +which +show +ask
      - create|want a>wall !prefer !set|filler !kind:berm !material !undo
      - create|want a>wall !prefer !it !kind:berm !material !undo
      - create wall !it !set !the !show
      - create height|scheme best|calculate
      - what|which wall should create|want +what +which +should +ask
      - aim:protect maximise|create|benefit|wall
      - aim:goals pass
      - method:rules
      - design blocking noise +blocking
      - show a>wall !ask !cost !what +show
      - design|create a>wall max|over $quantity !it +tall
      - aim:cheapest max|over $quantity +tall +cost
    also: >-
      design create best maximise pass policy benefit receptor impacted all height noise set start again help test_word
      feasible reasonable calculate hold agency panel that_one road long

  set_heights:
    when:
      - $list
      - $count LENGTH !raise !lower !extend !shorten !more !remove
      - set height !PANELS !WALL !LENGTH panel
    also: set height tall panel all all_panels material_word

  extend_wall:
    when:
      - extend !PANELS !height
      - extend end
      - raise|more long !PANELS
      - further WALL|it !raise !lower !PANELS !relocate
      - add|more $count !LENGTH !height
      - add|more panel side|end !PANELS
      - add|more>panel !PANELS !LENGTH !comparative
      - add|want|set more>panel !PANELS !LENGTH
      - add a>panel !PANELS !LENGTH
      - benefit|more long !PANELS !RECEPTOR more +benefit
      - add $length end side|end !height !comparative !panel !PANELS onto|to|at
      - nudge side|end out +out
    also: extend further more long side panel set nudge raise ensure some road

  shorten_wall:
    when:
      - shorten !PANELS !height !panel
      - lower|less long !PANELS
      - lower|remove the>side !PANELS !height !LENGTH
      - shorten|take_off $count !LENGTH
      - lower|remove $count end|side !LENGTH
      - lower|remove end !PANELS !height !LENGTH
    also: shorten lower less long side panel set remove comparative

  set_panels:
    when:
      - $to TARGET
      - set TARGET LENGTH !raise !lower !more !less !nudge !$small
      - make PANELS|WALL|height|all LENGTH !raise !lower !more !less !nudge
      - PANELS LENGTH !raise !lower !more !less !nudge !$small
      - WALL|all|height|panel $length !raise !lower !more !less !nudge !$small
      - hold PANELS at>LENGTH +hold !$small
      - set $panels !$small !raise !lower !more !less !material !kind:berm
    also: set height tall panel all both ensure nudge raise lower material_word
    never: $by

  raise_panels:
    when:
      - raise TARGET !lower
      - raise !lower !comparative !up_to !add !plus $order
      - raise $length !lower
      - more $length PANELS|height|tall onto|height|tall|want|set|get|at|comparative !lower
      - extend PANELS LENGTH +extend !end !long
      - extend height|raise +extend !long !end
      - more height
      - $small>onto TARGET !lower !remove !less
    also: raise more again height tall panel all both set ensure nudge
    never: $to

  lower_panels:
    when:
      - lower TARGET !raise !remove
      - lower LENGTH !raise
      - lower height
      - lower !raise !remove !shorten !take_off !minus !discard $order
      - remove $length +remove
      - less $length|height
      - set $small>from PANELS !raise !more
      - reduction $length +reduction
      - undo PANELS take_off|nudge|set $length !$to +undo +take_off
    also: lower less more again height tall panel all both set ensure nudge
    never: $to

  remove_panels:
    when: [remove PANELS|panel !LENGTH, set|leave PANELS out !LENGTH +leave, remove wall !LENGTH]
    also: remove panel all set out

  set_kind:
    when:
      - kind:berm set|want|be|filler|suppose|to|a|kind_word
      - kind:berm
      - remove|discard>the kind:wall a>kind:berm +remove +discard
      - set a>kind:wall it|filler|kind_word|to|undo !LENGTH !create
      - set it a>kind:wall !LENGTH
      - prefer|replace a>kind:wall !LENGTH
      - set|undo to>kind:wall !LENGTH
      - undo to kind:berm
      - undo to a>kind:wall !LENGTH
    also: set kind kind_word material_word prefer ensure redo design all nudge

  set_material:
    when: [material !ground_word !pavement_word !road, set material_word]
    also: set material_word panel all all_panels ensure prefer
    never: height

  change_speed:
    when:
      - speed AMOUNT
      - $speed
      - faster|slower AMOUNT|traffic|vehicle|suppose
      - speed raise|lower|set
      - traffic>at $number !volume !raise !lower !more !less
      - drive|do|goes>at|$number $number traffic|vehicle|all !raise !lower !more !less !volume
      - drive>to|at $number road !volume
      - suppose|if drive>$number !volume
      - suppose|if drive at>$number !volume !vehicle
    also: speed faster slower drive traffic road raise lower more less set all max much nudge hold predicted

  change_volume:
    when:
      - traffic|vehicle AMOUNT !speed !$speed !faster !slower
      - traffic|vehicle raise|lower|more|less !speed !$speed !noise
      - ban vehicle +ban
      - suppose|if not>vehicle +not
    also: >-
      traffic volume road raise lower more less set all much nudge reduction factor_of predicted drive than existing over

  set_ground:
    when:
      - ground ground_word !pavement:ogac !road
      - set ground_word !pavement_word
      - suppose|if ground !material !pavement
    also: set ground_word all

  set_pavement:
    when: [pavement pavement_word|road, pavement:ogac, pavement !material, set pavement_word]
    also: set pavement_word road all

  open_example:
    when: [$example, example open|set|show|want|start|filler, example]
    also: example open set show start what which supported list ask

  report:
    when: [report write|$file|want|a|filler, report, write|save format, write|save $report_file]
    also: report write format show summary save

  save:
    when: [save $file !$report_file, write>study $file !$report_file !open, it>to $file !$report_file !open, nudge|set it>preposition|to $file !$report_file !open +set, saving !$report_file, keep $file +keep, write study>study]
    also: save saving all supposition design result format write last max

  open:
    when: [open $file, $file !it, $file it !to, open study|scheme|previous, open !it !WALL !filler !at]
    also: open set start show design previous other existing format

  interview:
    when: [interview]
    also: interview start set create help restart

  restart:
    when: [restart]
    also: restart start all again undo

  redo:
    when: [redo]
    also: redo supposition last again

  undo:
    when: [undo, discard last supposition +discard, remove last supposition +remove]
    also: undo blunder supposition last previous what $one set discard how design

  keep:
    when: [keep !previous !manner !as_is, saving it supposition !study +saving]
    also: keep supposition suppose set last traffic speed all $one that_one

  discard:
    when: [discard !last, discard suppose]
    also: discard supposition suppose last away

  bye:
    when: [bye, leave !WALL !it]
    also: bye leave

  "no":
    when: [decline !WALL !stakeholder !a !the !with !to !keep]
    also: decline

  "yes":
    when: [agree !WALL !stakeholder !a !the]
    also: agree
