"""Pass coverage is the share of programs in which each pass, and each path through it, fires."""

from collections import Counter, defaultdict

# Statistics count how often each path fired in one program, by its pass and its description.
Statistics = dict[tuple[str, str], int]


class PassCoverage:
    def __init__(self) -> None:
        self.programs = 0
        self.passes: Counter[str] = Counter()
        self.paths: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def add(self, statistics: Statistics) -> None:
        self.programs += 1
        self.passes.update({name for (name, _), count in statistics.items() if count})
        for (name, path), count in statistics.items():
            self.paths[name][path] += count > 0

    def percent(self, programs: int) -> float:
        return 100 * programs / self.programs

    def table(self) -> list[str]:
        lines = []
        for name, paths in self.paths.items():
            lines.append(f"{self.percent(self.passes[name]):5.1f}%  {name}")
            lines += [f"{self.percent(programs):5.1f}%    {path}" for path, programs in paths.items()]
        return lines

    def shortfalls(self, least: float) -> list[str]:
        """A duckc that reports no paths must not pass for one whose paths all fire."""
        if least and not self.paths:
            return ["duckc printed no statistics"]
        return [f"below {least:g}%: {name}: {path}" for name, paths in self.paths.items()
                for path, programs in paths.items() if self.percent(programs) < least]
