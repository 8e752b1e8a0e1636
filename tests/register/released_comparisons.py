"""Records the comparisons of rules as those of release 2, so that the fingerprints of that release stand for them.

    python -m tests.register.released_comparisons RULE...

Run it only for a rule whose code has been rewritten with no change of meaning, such as `aci440.1r-15/minimum-stirrups`.
A rule that is corrected must lose its fingerprint, so that offices confirm it again.
"""

import json
import sys
from collections import defaultdict

from frpcalc.build.register import rules
from tests.released.fingerprints import citable_rules


def digests_today(code):
    """Return the hashes of the comparisons in a code's rules, by name. Two provisions can share a name."""
    digests = defaultdict(set)
    for rule, _ in citable_rules(code):
        digests[rule.name].add(rules.comparisons_digest(rules._shipped(code).comparisons(rule.provision["title"])))
    return digests


def record(names):
    recorded = json.loads(rules.RELEASED.read_text(encoding="utf-8"))
    for code in {name.partition("/")[0] for name in names}:
        for name, digests in digests_today(code).items():
            if name in names and (name in recorded or digests != {rules.comparisons_digest([])}):
                recorded[name] = dict.fromkeys(sorted(digests), "")
    lines = ",\n".join(f"{json.dumps(name)}: {json.dumps(known)}" for name, known in sorted(recorded.items()))
    rules.RELEASED.write_text(f"{{\n{lines}\n}}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    record(sys.argv[1:])
