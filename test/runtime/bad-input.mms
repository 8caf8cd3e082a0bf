%% A line that does not suit its variable is a runtime error.

%% A read needs a line.
%% RUN: printf '' | everywhere %s | FileCheck %s --check-prefixes=ENDED,CHECK
%% ENDED: expected a whole number, but the input has ended

%% An int has no decimals.
%% RUN: printf '1.5\n' | everywhere %s | FileCheck %s --check-prefixes=DECIMALS,CHECK
%% DECIMALS: expected a whole number, but line 1 of the input is '1.5'

%% An int has 64 bits.
%% RUN: printf '9223372036854775808\n' | everywhere %s | FileCheck %s --check-prefixes=LARGE,CHECK
%% LARGE: is too large

%% An int has 64 bits below zero too.
%% RUN: printf -- '-9223372036854775809\n' | everywhere %s | FileCheck %s --check-prefixes=SMALL,CHECK
%% SMALL: is too large

%% A float is finite.
%% RUN: printf '1\n-1e999\n' | everywhere %s | FileCheck %s --check-prefixes=INFINITE,CHECK
%% INFINITE: is too large

%% A float has no comma.
%% RUN: printf '1\n3,14\n' | everywhere %s | FileCheck %s --check-prefixes=COMMA,CHECK
%% COMMA: '3,14', on line 2 of the input, has a comma; write numbers with no thousands separator or decimal comma

%% A float is not hexadecimal.
%% RUN: printf '1\n0x10\n' | everywhere %s | FileCheck %s --check-prefixes=HEXADECIMAL,CHECK
%% HEXADECIMAL: line 2 of the input is '0x10'

%% A char is one character.
%% RUN: printf '1\n2\nab\n' | everywhere %s | FileCheck %s --check-prefixes=CHAR,CHECK
%% CHAR: expected one character, but line 3 of the input is 'ab'

%% CHECK-SAME: [bad-input]
%% CHECK: exit 3
Program p; var int n; float x; char c; main() { read(n, x, c); write(n, x, c); }
