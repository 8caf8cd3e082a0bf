%% Heavy printing of floats.
Program sevenths;
var int i;

main() {
  from i = 1 to 1000000 do { write(i / 7); }
}
