"""An identity function returns its first argument by a detour, and is small enough to be inlined.

Two further parameters are its keys. It returns that argument only if they get their values.
"""

from ..dialects import INT
from ..expressions import FLOAT_EDGES
from ..scope import Lines, Scope, Variable, ints
from .inserted_code import InsertWriter
from .opaque_keys import Key


class IdentityFunction:
    def __init__(self, scope: Scope) -> None:
        """Writes the parameters and the body of the scope's function."""
        self.scope = scope
        self.function = scope.owner
        self.value = f"{self.function.name}_value"
        self.keys = [Key(f"{self.function.name}_key{index}", scope.rng.randint(0, 2)) for index in range(2)]
        self.inserts = InsertWriter(scope, self.keys)
        self.function.parameters = [*ints(self.value, *(key.name for key in self.keys)), self.inserts.real]
        if scope.dialect.has_arrays and scope.chance(0.4):
            body = self.through_array() + (self.inserts.live(1) if scope.chance(0.2) else []) + self.ending(0)
        else:
            body = [line for _ in range(scope.rng.choice([1, 1, 2])) for line in self.inserts.live(2)]
            body += self.ending(scope.rng.choice([0, 0, 1, 2]))
        self.function.body = body
        self.inserts.declare()

    def through_array(self) -> Lines:
        """A tiny local array starts unset in each call. Each key gives one of the two indexes."""
        rng = self.scope.rng
        array = Variable(f"{self.function.name}_cells", INT, (rng.choice([1, 2, 2, 3, 4, 4, 8]),))
        self.function.variables.append(array)
        index = rng.randrange(max(array.shape[0] - 1, 1))
        written, read = (f"{array.name}[{key.disguise(index)}]" for key in rng.sample(self.keys, 2))
        store = [f"{written} = {rng.choice([self.value, self.inserts.small()])};"]
        if self.scope.chance(0.4):
            store = self.inserts.fork(store, [])
        return store + [f"{self.value} = {self.value} + ({read} - {read});"]

    def ending(self, depth: int) -> Lines:
        """The arms that the keys rule out reach the end of the function with no result."""
        inserts = self.inserts
        if depth == 0:
            return [self.scope.dialect.write("return", self.value)]
        return inserts.store() + inserts.fork(self.ending(depth - 1), inserts.print_scratch())

    def call(self, value: str, keys: list[str]) -> str:
        real = self.scope.rng.choice(FLOAT_EDGES)
        return self.scope.dialect.write("call", self.function.name, ", ".join([value, *keys, real]))
