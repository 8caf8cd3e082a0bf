%% The Koch snowflake: each side is four smaller sides.
Program koch;
var int i;

module void side(float length, int depth);
{
  if (depth == 0) then {
    Line(length);
  } else {
    side(length / 3, depth - 1);
    Turn(60);
    side(length / 3, depth - 1);
    Turn(-120);
    side(length / 3, depth - 1);
    Turn(60);
    side(length / 3, depth - 1);
  }
}

main() {
  Color("royal blue");
  from i = 1 to 3 do {
    side(300, 4);
    Turn(-120);
  }
}
