"""A test case is a program with all that it needs to run."""

from dataclasses import dataclass

OPTIONS_COMMENT = "// duckc "
EXACT_DIVISION = OPTIONS_COMMENT + "--division=exact\n"


@dataclass
class Case:
    source: str
    input: str

    @property
    def options(self) -> list[str]:
        """The options are in the source's first line, so that a saved program keeps them."""
        first_line = self.source.partition("\n")[0]
        if not first_line.startswith(OPTIONS_COMMENT):
            return []
        return first_line.removeprefix(OPTIONS_COMMENT).split()
