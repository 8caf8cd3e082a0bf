// A form is a part of BabyDuck.g4 that only some of its dialects have.
#pragma once

#include "frontend/rules/EnumSet.h"

namespace duck {

enum class Form : uint8_t {
  HashComment,          // x = 1; # one
  SingleQuotes,         // print('hi');
  ColonAfterParameters, // void f(): [ ... ];
  BracedFunction,       // void f() { var a: int; { ... } };
  NoMain,               // program p; { ... }
  StringValue,          // s = "hi";
  MainWithoutBraces,    // inicio ... fin
  Grouping,             // [ a = 1; b = 2; ]
};

using Forms = EnumSet<Form>;

} // namespace duck
