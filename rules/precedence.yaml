# How rules for one quantity give way to each other. A stored run keeps this file with its rules.
precedence:
  # When a replacement reaches its `until`, the rule that it displaced applies again.
  displaced_rules_resume: true
  # Two proposals that rule the same quantity are not applied together, unless one says that it prevails.
  rival_proposals_are_refused: true
