%% One % starts no comment.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:3: error: a comment starts with '%%' in this language [syntax]
%% CHECK-NEXT: |   % note
%% CHECK-NEXT: |   ^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: %% note
Program p;
var int a, b;
main() {
  % note
  write(a, b);
}
