- reason: The task does not say whether deleting a referenced row is refused or cascades. Either keeps the rule.
  mutants:
    - "agents (tenant_id, agent_id) {+on delete cascade+}"
