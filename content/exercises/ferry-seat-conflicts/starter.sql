select vessel
from july_sailings
group by vessel
-- Keep only the groups that break the rule.
;
