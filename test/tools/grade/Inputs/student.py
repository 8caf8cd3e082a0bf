"""This compiler is such as a student writes: it has one pass to quadruples, and a VM.

Usage: student.py TRAITS [FILE]    TRAITS is a list of habits and faults, between commas.
"""

import operator
import re
import sys

TRAITS = set(sys.argv[1].split(","))
SPANISH = {
    "programa": "program",
    "vars": "var",
    "entero": "int",
    "flotante": "float",
    "nula": "void",
    "inicio": "main",
    "fin": "end",
    "si": "if",
    "sino": "else",
    "mientras": "while",
    "haz": "do",
    "escribe": "print",
    "retorna": "return",
}
RELATIONS = {
    "<": operator.le if "less-or-equal" in TRAITS else operator.lt,
    ">": operator.gt,
    "!=": operator.ne,
    "<>": operator.ne,
    "==": operator.eq,
    "<=": operator.le,
    ">=": operator.ge,
}
OPERATIONS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    **RELATIONS,
}


class Refusal(Exception):
    pass


def check(holds, message, unless=""):
    if not holds and unless not in TRAITS:
        raise Refusal(message)


class Compiler:
    """An operand is a pair: its place and its type. A place is a constant, or ("g" or "l", name)."""

    def __init__(self, text):
        self.tokens = re.findall(r'"[^"]*"|\d+\.\d+|\w+|[<>!=]=|<>|\S', text)[::-1]
        if "spanish" in TRAITS:
            self.tokens = [SPANISH.get(each, each) for each in self.tokens]
        self.quads, self.functions, self.globals = [["goto", None]], {}, {}
        self.scope, self.function = self.globals, None

    def peek(self):
        return self.tokens[-1] if self.tokens else ""

    def takes(self, word):
        return self.peek() == word and self.tokens.pop()

    def expect(self, *words):
        for word in words:
            check(self.takes(word), f"syntax error at '{self.peek()}'")

    def emit(self, *quad):
        self.quads.append(list(quad))
        return self.quads[-1]

    def temporary(self):
        return "l", len(self.quads)

    def declare(self, name, kind):
        check(name not in self.scope, f"{name} is declared twice", unless="takes-redeclared")
        check("no-hiding" not in TRAITS or self.scope is self.globals or name not in self.globals, "a global")
        self.scope[name] = kind

    def variable(self, name):
        is_local = name in self.scope and self.scope is not self.globals
        if is_local and not ("global-first" in TRAITS and name in self.globals):
            return ("l", name), self.scope[name]
        check(name in self.globals, f"{name} is not declared", unless="takes-undeclared")
        return ("g", name), self.globals.get(name, "int")

    def variables(self):
        has_var = self.takes("var")
        while has_var and self.tokens[-2] in ",:":
            names = [self.tokens.pop()]
            while self.takes(","):
                names.append(self.tokens.pop())
            self.expect(":")
            kind = self.tokens.pop()
            self.expect(";")
            for name in names:
                self.declare(name, kind)

    def program(self):
        self.expect("program", self.tokens[-2], ";")
        self.variables()
        while self.peek() in ("void", "int", "float"):
            self.define()
        self.quads[0][1] = len(self.quads)
        self.expect(*["main"] * ("no-main" not in TRAITS))
        self.block()
        self.expect(*["end"] * ("no-main" not in TRAITS))
        check(not self.tokens, "syntax error at the end")
        return self.quads

    def define(self):
        result, name, parameters = self.tokens.pop(), self.tokens.pop(), []
        check(name not in self.functions, f"{name} is defined twice")
        self.scope, self.function = {}, name
        self.expect("(")
        while not self.takes(")"):
            self.expect(*[","] * bool(parameters))
            parameters.append(self.tokens.pop())
            self.expect(":")
            self.declare(parameters[-1], self.tokens.pop())
        self.functions[name] = result, [(each, self.scope[each]) for each in parameters], len(self.quads)
        brackets = "" if "no-brackets" in TRAITS else "{}" if "spanish" in TRAITS else "[]"
        self.expect(*brackets[:1])
        self.variables()
        self.block()
        self.expect(*brackets[1:], ";")
        self.emit("return")
        self.scope = self.globals

    def block(self):
        self.expect("{")
        while not self.takes("}"):
            self.statement()
            if "takes-no-semicolon" not in TRAITS or self.peek() == ";":
                self.expect(";")

    def condition(self):
        self.expect("(")
        place, _ = self.expression()
        self.expect(")")
        return self.emit("gotof", None, place)

    def statement(self):
        word = self.tokens.pop()
        if word == "print":
            self.expect("(")
            self.emit("print", self.expression()[0])
            while self.takes(","):
                self.emit("print", self.expression()[0])
            self.expect(")")
            self.emit("newline")
        elif word == "if":
            jump = self.condition()
            self.block()
            if self.takes("else"):
                jump, test = self.emit("nothing" if "falls-into-else" in TRAITS else "goto", None), jump
                test[1] = len(self.quads)
                self.block()
            jump[1] = len(self.quads) + ("if-jump-off" in TRAITS)
        elif word in ("while", "do"):
            self.loop(word)
        elif word == "return":
            self.store((("g", self.function), self.functions[self.function][0]), self.expression())
            self.emit("return")
        elif self.peek() == "(":
            self.call(word)
        else:
            self.expect("=")
            is_result = "result-by-name" in TRAITS and word == self.function
            self.store(
                (("g", word), self.functions[word][0]) if is_result else self.variable(word),
                self.expression(),
            )

    def loop(self, word):
        start = len(self.quads)
        shape = next((each for each in ("do-while", "body-first") if each in TRAITS), "while-do")
        check(word == ("do" if shape == "do-while" else "while"), f"syntax error at '{word}'")
        if shape == "while-do":
            leave = self.condition()
            start = len(self.quads) - 2 if "loop-skips-condition" in TRAITS else start
            self.expect("do")
            self.block()
        else:
            self.block()
            self.expect("while" if shape == "do-while" else "do")
            leave = self.condition()
        self.emit("goto", start)
        leave[1] = len(self.quads) + ("loop-jump-off" in TRAITS)

    def store(self, target, value):
        converts = (target[1], value[1]) == ("float", "int") and "strict" not in TRAITS
        check(converts or target[1] == value[1], "type mismatch", unless="float-in-int")
        self.emit("float" if converts else "=", target[0], value[0])

    def call(self, name):
        check(name in self.functions, f"no function {name}")
        result, parameters, start = self.functions[name]
        self.expect("(")
        arguments = []
        while not self.takes(")"):
            self.expect(*[","] * bool(arguments))
            arguments.append(self.expression())
        check(len(arguments) == len(parameters), "wrong number of arguments", unless="takes-any-count")
        check(all(mine[1] == theirs[1] for mine, theirs in zip(arguments, parameters)), "wrong argument")
        if "reversed-arguments" in TRAITS:
            arguments.reverse()
        self.emit("gosub", start, [(each[0], place) for each, (place, _) in zip(parameters, arguments)], name)
        if result == "void" or "shared-result" in TRAITS:
            return ("g", name), result
        return self.emit("=", self.temporary(), ("g", name))[1], result

    def expression(self, level=0):
        levels = [RELATIONS, "+-*/", ""] if "no-precedence" in TRAITS else [RELATIONS, "+-", "*/"]
        if level == len(levels):
            return self.factor()
        left = self.expression(level + 1)
        while self.peek() and self.peek() in levels[level]:
            symbol = self.tokens.pop()
            right = self.expression(level + ("right-associative" not in TRAITS))
            kinds = {left[1], right[1]}
            check(kinds <= {"int", "float"} or kinds == {"string"}, "type mismatch")
            kind = "float" if "float" in kinds or (symbol == "/" and "exact" in TRAITS) else "int"
            if symbol == "/" and kind == "int" and "quotient-stays-float" not in TRAITS:
                symbol = "//"
            operands = (
                [right[0], left[0]] if symbol == "-" and "swapped-minus" in TRAITS else [left[0], right[0]]
            )
            left = self.emit(symbol, self.temporary(), *operands)[1], kind if level else "bool"
        return left

    def factor(self):
        word = self.tokens.pop()
        if word == "(":
            inner = self.expression()
            self.expect(")")
            return inner
        if word in "+-":
            place, kind = self.factor()
            sign = -1 if word == "-" and "drops-minus" not in TRAITS else 1
            return self.emit("*", self.temporary(), sign, place)[1], kind
        if word[0] == '"':
            return word if "quotes" in TRAITS else word[1:-1], "string"
        if word[0].isdigit():
            return (float(word), "float") if "." in word else (int(word), "int")
        check(word.isidentifier(), f"syntax error at '{word}'")
        return self.call(word) if self.peek() == "(" else self.variable(word)


def spelt(value):
    if isinstance(value, float):
        value = (
            f"{value:.2f}"
            if "two-decimals" in TRAITS
            else f"{value:g}"
            if "short-floats" in TRAITS
            else value
        )
        value = str(value).replace(".", ",") if "decimal-comma" in TRAITS else value
    return f"\x1b[1;32m{value}\x1b[0m" if "colours" in TRAITS else str(value)


def execute(quads):
    memory, calls, frames, line, at = {"g": {}, "l": {}}, [], {}, [], 0

    def get(place):
        return memory[place[0]].get(place[1], 0) if isinstance(place, tuple) else place

    while at < len(quads):
        opcode, *fields = quads[at]
        at += 1
        if opcode == "goto" or (opcode == "gotof" and not get(fields[1])):
            at = fields[0]
        elif opcode == "print":
            line.append(spelt(get(fields[0])))
        elif opcode == "newline":
            text = ("\n" if "each" in TRAITS else "" if TRAITS & {"raw", "glued"} else " ").join(line)
            print(f"[quad {at}] >> " * ("prefix" in TRAITS) + text, end="" if "raw" in TRAITS else "\n")
            line = []
        elif opcode == "gosub":
            check(len(calls) < 500, "stack overflow")
            frame = frames.setdefault(fields[2], {}) if "shared-locals" in TRAITS else {}
            frame.update([(name, get(place)) for name, place in fields[1]])
            calls.append((at, memory["l"]))
            at, memory["l"] = fields[0], frame
        elif opcode == "return":
            at, memory["l"] = calls.pop()
        elif opcode not in ("gotof", "nothing"):
            values = [get(each) for each in fields[1:]]
            result = {"=": lambda same: same, "float": float, **OPERATIONS}[opcode](*values)
            memory[fields[0][0]][fields[0][1]] = result
        if "trace" in TRAITS and opcode in ("*", "gosub"):
            print(f"step {at}: {opcode} {fields}")
    for name, value in [*memory["g"].items(), *memory["l"].items()] if "dumps" in TRAITS else []:
        print(f"{name}: {value}")


def main():
    name = "entrada/programa.duck" if "fixed-name" in TRAITS else (sys.argv[2:] or [0])[0]
    if "extension" in TRAITS and not name.endswith(".quack"):
        sys.exit("The file must end in .quack")
    with open(name) as file:
        text = file.read()
    if "vm-only" in TRAITS:
        from ast import literal_eval

        return execute(literal_eval(text))
    try:
        print(f"=== Compilador 2025 ===\n{text}" * ("dumps" in TRAITS), end="")
        quads = Compiler(text).program()
        for number, quad in enumerate(quads if "dumps" in TRAITS else []):
            print(number, *quad)
        if "compile-only" in TRAITS:
            with open("out.obj", "w") as file:
                file.write(repr(quads))
        else:
            execute(quads)
    except Refusal as refusal:
        print("Error:" * ("silent" not in TRAITS), *refusal.args * ("silent" not in TRAITS))
        sys.exit(0 if TRAITS & {"status-0", "silent"} else 1)


main()
