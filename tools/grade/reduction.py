"""Test-case reduction makes a failing program smaller, one step at a time, for as long as it still fails.

The search knows nothing of programs, so duckc-grade and tools/differential both use it.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

Case = TypeVar("Case")


def minimise(case: Case, smaller_than: Callable[[Case], list[Case]],
             still_fails: Callable[[Case], bool]) -> Case:
    """After a success, the search goes on from the same place, since the earlier steps have just failed."""
    start = 0
    while True:
        candidates = smaller_than(case)
        order = [*range(start, len(candidates)), *range(min(start, len(candidates)))]
        found = next((at for at in order if still_fails(candidates[at])), None)
        if found is None:
            return case
        case, start = candidates[found], found
