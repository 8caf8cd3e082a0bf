%% A line that does not suit its variable is a runtime error.

%% A read needs a line.
%% RUN: printf '' | everywhere %s | FileCheck %s --check-prefixes=ENDED,CHECK
%% ENDED: expected a whole number, but the input has ended

%% An int has no decimals.
%% RUN: printf '1.5\n' | everywhere %s | FileCheck %s --check-prefixes=DECIMALS,CHECK
%% DECIMALS: expected a whole number, but the input was '1.5'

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
%% COMMA: '3,14' has a comma; write numbers with no thousands separator or decimal comma

%% A float is not hexadecimal.
%% RUN: printf '1\n0x10\n' | everywhere %s | FileCheck %s --check-prefixes=HEXADECIMAL,CHECK
%% HEXADECIMAL: the input was '0x10'

%% A char is one character.
%% RUN: printf '1\n2\nab\n' | everywhere %s | FileCheck %s --check-prefixes=CHAR,CHECK
%% CHAR: expected one character, but the input was 'ab'

%% CHECK-SAME: [bad-input]
%% CHECK: exit 3
Program p; var int n; float x; char c; main() { read(n, x, c); write(n, x, c); }
