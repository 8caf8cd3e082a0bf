# RUN: %python %s
# A helper with many variables is not inlined into a recursion, where every level would carry them.
from duck import duckc, run, same, save

names = [f"v{k}" for k in range(90)]
steps = " ".join(f"{each} = {each} * 0.5 + {names[k - 1]} * 0.25;" for k, each in enumerate(names))
save("p.bd", f"""program p;
float helper(n: int) [ var i: int; {", ".join(names)}: float; {{
  {" ".join(f"{each} = n;" for each in names)}
  for (i = 0; i < n; i = i + 1) {{ {steps} }}
  return v0;
}} ];
int down(n: int) {{ if (n == 0) {{ print(helper(40) > 0); return 0; }} print(""); return down(n - 1) + 1; }}
main {{ print(down(990000)); }}""")
duckc("-w", "--print=raw", "p.bd")
done = run("sh", "-c", "ulimit -v 400000; ./p")
same((done.stdout, done.stderr), ("true990000", ""))
