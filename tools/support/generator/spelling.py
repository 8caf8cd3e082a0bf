"""This module rewrites a finished program token by token, in ways that do not change what it does."""

import random
import re

from .dialects import Dialect

TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|\w+|!=')
GENERATED_NAME = re.compile(r"\b(?:generated|depth|(?:gc|[cfgijpv])\d)\b")
# The shrinker counts brackets, so these comments have none.
COMMENTS = ("#", "# one", "#it's", '# "open', "# /* open", "## ¿año? \\")


def single_quoted(literal: str) -> str:
    escapes = {"'": r"\'", r'\"': '"'}
    pieces: list[str] = re.findall(r"\\?.", literal[1:-1])
    return "'" + "".join(escapes.get(piece, piece) for piece in pieces) + "'"


def choose_renamings(source: str, dialect: Dialect, rng: random.Random) -> dict[str, str]:
    if rng.random() < 0.4:
        return {}
    names = sorted(set(GENERATED_NAME.findall(source)))
    count = min(len(names), len(dialect.tricky_names))
    return dict(zip(rng.sample(names, count), rng.sample(dialect.tricky_names, count)))


def commented(line: str, rng: random.Random) -> str:
    if rng.random() > 0.06:
        return line
    comment = rng.choice(COMMENTS)
    return rng.choice([f"{line} {comment}", line + comment, f"{comment}\n{line}"])


def respell(source: str, dialect: Dialect, rng: random.Random) -> str:
    renamings = choose_renamings(source, dialect, rng)

    def spell(match: re.Match[str]) -> str:
        token = match[0]
        if token.startswith('"') and dialect.has_single_quotes and rng.random() < 0.4:
            return single_quoted(token)
        if token in dialect.spellings:
            return rng.choice(dialect.spellings[token])
        return renamings.get(token, token)

    source = TOKEN.sub(spell, source)
    if dialect.has_hash_comments:
        source = "\n".join(commented(line, rng) for line in source.split("\n"))
    return source
