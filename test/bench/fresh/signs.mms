%% Counts by backtracking the ways to put signs before 1, 2, ..., n so that they add up to a target.
Program signs;
var int: n, target, calls, answer;

int module absolute(int value);
{
    if (value < 0) then {
        return (-value);
    }
    return (value);
}

%% The numbers 1 to k still need a sign, and together they are worth `rest`.
int module ways(int k, int missing, int rest);
{
    calls = calls + 1;
    if (absolute(missing) > rest) then {
        return (0);
    }
    if (k == 0) then {
        return (1);
    }
    return (ways(k - 1, missing - k, rest - k) + ways(k - 1, missing + k, rest - k));
}

int module sumUpTo(int last);
var int: i, sum;
{
    sum = 0;
    from i = 1 to last do {
        sum = sum + i;
    }
    return (sum);
}

main() {
    read(n, target);
    calls = 0;
    answer = ways(n, target, sumUpTo(n));
    write("ways:", answer, "calls:", calls);
}
