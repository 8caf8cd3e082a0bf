"""This table holds all that duckc-grade says, in English and Spanish."""

MESSAGES = {
    # These name the topics.
    "expressions": ("expressions and precedence", "expresiones y precedencia"),
    "printing": ("printing", "impresión"),
    "conditions": ("conditions", "condiciones"),
    "loops": ("loops", "ciclos"),
    "functions": ("functions and parameters", "funciones y parámetros"),
    "scopes": ("scopes", "ámbitos"),
    "recursion": ("recursion", "recursión"),
    "wrong programs": ("wrong programs", "programas incorrectos"),
    "conduct": ("conduct", "conducta"),
    "probing": ("probing", "sondeando"),
    # These name the choices that a sheet leaves open.
    "choices": (
        "Choices, found by probing unless an option made them:",
        "Decisiones, halladas por sondeo salvo que las fije una opción:",
    ),
    "extension": ("the program's file", "el archivo del programa"),
    "loop": ("the loop", "el ciclo"),
    "return": ("giving a result", "dar un resultado"),
    "division": ("int / int", "entero / entero"),
    "int-to-float": ("an int goes into a float", "un entero cabe en un flotante"),
    "hiding": ("a local may hide a global", "una local puede ocultar una global"),
    "print": ("how lines print", "cómo salen las líneas"),
    "decimals": ("decimals of a float that count", "decimales que cuentan en un flotante"),
    # These describe failures.
    "failure": ("Failure {0}, in {1}: {2}", "Fallo {0}, en {1}: {2}"),
    "output": ("it prints other values", "imprime otros valores"),
    "stopped": ("it stops before the program's end", "se detiene antes del final del programa"),
    "refused": ("it does not run a right program", "no ejecuta un programa correcto"),
    "hang": ("it does not end, and was stopped", "no termina, y hubo que detenerlo"),
    "flood": ("it prints without end, and was stopped", "imprime sin parar, y hubo que detenerlo"),
    "accepted": ("it runs a program with {0}", "ejecuta un programa con {0}"),
    "departure": (
        "it does not take the sheet's way of writing {0}",
        "no acepta la forma en que la hoja escribe {0}",
    ),
    "children": (
        "it leaves a process running, which was stopped",
        "deja un proceso en marcha, que hubo que detener",
    ),
    "layout": (
        "it does not print its lines as --print={0} asks",
        "no imprime sus líneas como pide --print={0}",
    ),
    "expected": ("expected:", "se esperaba:"),
    "actual": ("printed:", "imprimió:"),
    "nothing": ("(nothing)", "(nada)"),
    "said": ("The compiler's last lines:", "Las últimas líneas del compilador:"),
    "quadruples": ("duckc's quadruples:", "Los cuádruplos de duckc:"),
    "refusal": ("duckc refuses it:", "duckc lo rechaza:"),
    "goes on": (
        "It takes this, so the tests went on in this spelling:",
        "Acepta esto, así que las pruebas siguieron con esta forma:",
    ),
    "same cause": (
        "Other programs that failed and have the same features: {0}.",
        "Otros programas que fallaron y tienen los mismos rasgos: {0}.",
    ),
    "markers": (
        "The first and last value that a program prints only mark where its output is.",
        "El primer y el último valor que imprime un programa solo marcan dónde está su salida.",
    ),
    # These name the parts of a sheet.
    "the outline": ("a program's outline", "el esqueleto de un programa"),
    "the variables": ("variables of several types", "variables de varios tipos"),
    "the if": ("a condition", "una condición"),
    "the unequal": ("'not equal'", "'distinto de'"),
    "the loop": ("a loop", "un ciclo"),
    "the function": ("a function", "una función"),
    # These name the mistakes of the wrong programs.
    "syntax": ("a syntax error", "un error de sintaxis"),
    "undeclared variable": ("an undeclared variable", "una variable sin declarar"),
    "undeclared function": ("an undeclared function", "una función sin declarar"),
    "foreign variable": ("another function's variable", "una variable de otra función"),
    "redeclared variable": ("a variable that is declared twice", "una variable declarada dos veces"),
    "redeclared function": ("a function that is declared twice", "una función declarada dos veces"),
    "float in int": ("a float stored in an int", "un flotante guardado en un entero"),
    "quotient in int": (
        "7 / 2, which it takes for 3.5, stored in an int",
        "7 / 2, que toma por 3.5, guardado en un entero",
    ),
    "string and number": ("a string and a number mixed up", "una cadena y un número confundidos"),
    "result type": ("a result of the wrong type", "un resultado de otro tipo"),
    "no result": ("the value of a function that has none", "el valor de una función que no tiene ninguno"),
    "argument count": ("the wrong number of arguments", "un número incorrecto de argumentos"),
    "argument type": ("an argument of the wrong type", "un argumento de otro tipo"),
    # These make up the table of results.
    "topic": ("topic", "tema"),
    "passed": ("passed", "bien"),
    "failed": ("failed", "mal"),
    "unknown": ("cannot tell", "no se sabe"),
    "why unknown": (
        "It cannot tell where a failure is in the way, or where the compiler says nothing.",
        "No se sabe cuando estorba un fallo de arriba, o cuando el compilador no dice nada.",
    ),
    "summary": (
        "Causes of failure: {0}. Runs of the compiler: {1}, and {2} to shrink. To repeat: --seed={3}",
        "Causas de fallo: {0}. Ejecuciones: {1}, y {2} para reducir. Para repetir: --seed={3}",
    ),
    # These say why a compiler could not be tested.
    "cannot test": ("duckc-grade: cannot test: {0}", "duckc-grade: no se puede probar: {0}"),
    "no duckc": (
        "duckc is neither beside this program nor on PATH",
        "duckc no está junto a este programa ni en PATH",
    ),
    "duckc failed": (
        "duckc itself failed, which is our bug: {0}",
        "falló el propio duckc, y es culpa nuestra: {0}",
    ),
    "cannot start": ("'{0}' does not start: {1}", "'{0}' no arranca: {1}"),
    "file trouble": ("{0}: {1}", "{0}: {1}"),
    "folder too large": (
        "{0} is too large to copy; name the compiler's own folder with --folder",
        "{0} es demasiado grande para copiarla; indica la del compilador con --folder",
    ),
    "first hang": (
        "the compiler did not end on this program, and was stopped; --timeout gives it longer\n\n"
        "{0}\nIts last lines:\n{1}",
        "el compilador no terminó con este programa, y se le detuvo; --timeout le da más tiempo\n\n"
        "{0}\nSus últimas líneas:\n{1}",
    ),
    "first flood": (
        "the compiler printed without end on this program, and was stopped\n\n" "{0}\nIts last lines:\n{1}",
        "el compilador imprimió sin parar con este programa, y hubo que detenerlo\n\n"
        "{0}\nSus últimas líneas:\n{1}",
    ),
    "no output": (
        "the five values that this program prints were not found in the compiler's output. The "
        "command must also run the program; see --then, --file, --extension and --sheet\n\n"
        "{0}\nIts last lines:\n{1}",
        "los cinco valores que imprime este programa no aparecen en la salida del compilador. "
        "La orden también debe ejecutarlo; mira --then, --file, --extension y --sheet\n\n"
        "{0}\nSus últimas líneas:\n{1}",
    ),
}


def say(lang: str, key: str, *arguments: object) -> str:
    return MESSAGES[key][lang == "es"].format(*arguments)


class CannotTest(Exception):
    """The grading cannot go on. The arguments are a key of MESSAGES and the values for its text."""
