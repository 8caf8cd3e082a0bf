%% Deep recursion, with a call as an argument.
Program ackermann;

module int ack(int m, int n);
{
  if (m == 0) then { return (n + 1); }
  if (n == 0) then { return (ack(m - 1, 1)); }
  return (ack(m - 1, ack(m, n - 1)));
}

main() {
  write(ack(3, 11));
}
