"""One large program, of many functions with loops, in BabyDuck and in C."""


def babyduck(count: int) -> str:
    functions = "".join(f"""int f{k}(n: int) [
  var i, sum: int;
  {{
    sum = {k};
    for (i = 0; i < n; i = i + 1) {{
      if (sum > {1000 + k}) {{ sum = sum / {2 + k % 7}; }} else {{ sum = sum * 3 + i; }}
    }}
    return sum;
  }}
];
""" for k in range(count))
    calls = "".join(f"  total = total + f{k}(total / {1000 + k} + 20);\n" for k in range(count))
    return (f"program large;\nvar total: int;\n{functions}"
            f"main {{\n  total = 0;\n{calls}  print(total);\n}}\nend\n")


def c(count: int) -> str:
    # Left free to inline them all into main, clang takes minutes, which would flatter duckc.
    functions = "".join(f"""__attribute__((noinline)) static long f{k}(long n) {{
  long sum = {k};
  for (long i = 0; i < n; i++) {{
    if (sum > {1000 + k}) sum = sum / {2 + k % 7}; else sum = sum * 3 + i;
  }}
  return sum;
}}
""" for k in range(count))
    calls = "".join(f"  total = total + f{k}(total / {1000 + k} + 20);\n" for k in range(count))
    return (f"#include <stdio.h>\n{functions}"
            f'int main(void) {{\n  long total = 0;\n{calls}  printf("%ld\\n", total);\n}}\n')
