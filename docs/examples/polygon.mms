%% Asks for a number of sides, and draws that polygon.
Program polygon;
var int sides, i;

main() {
  write("How many sides?");
  read(sides);
  Color("tomato");
  Size(3);
  from i = 1 to sides do {
    Line(100);
    Turn(360 / sides);
  }
}
