title: Put the tenant in the keys
hints:
  - Both rules become constraints on two columns, of which one is `tenant_id`.
  - A foreign key can have two columns, if the pair is unique in the table that it references.
  - Replace `agents_email_key` with `unique (tenant_id, email)`. Add `unique (tenant_id, agent_id)` to `agents`, and `foreign key (tenant_id, agent_id) references agents (tenant_id, agent_id)` to `tickets`.
probes:
  - goal: The agents and tickets are kept as they are
    keeps: [agents, tickets]
  - goal: Two tenants may share an email, and a ticket may have its own tenant's agent or none
    given: insert into agents (agent_id, tenant_id, email) values (901, 1, 'ivo@example.com')
    changes: [insert agents, update agents, insert tickets, update tickets]
    values: { tenant_id: [1, 2, 3], email: [kit@example.com, lou@example.com, max@example.com] }
    advice:
      - when: 23505
        lacks: drop constraint ... agents_email_key
        say: Drop `agents_email_key`.
      - when: 23503
        has: match full
        say: "`match full` refuses a key that is partly NULL, as a ticket with no agent has. Take it out."
      - when: 23502
        has: agent_id set not null
        say: Leave `agent_id` nullable.
    rules:
      - goal: One tenant may not repeat an email
        brokenBy: select tenant_id, email from agents group by 1, 2 having count(*) > 1
        advice: The tenant and the email must be unique together, with no other column.
      - goal: A ticket's agent belongs to the ticket's tenant, whichever row changes
        brokenBy: |
          select * from tickets t where agent_id is not null
          and not exists (select from agents a where a.agent_id = t.agent_id and a.tenant_id = t.tenant_id)
        advice:
          - tried: update agents
            lacks: foreign key ... tenant_id
            say: Nothing guards a change to `agents`. A foreign key on both columns guards both tables.
          - lacks: foreign key ... tenant_id
            say: Put `tenant_id` in the foreign key.
