%% A float loop whose variables start from int literals, and so are mixed numbers.
Program spring;
var float position, speed, energy;
    int step;

main() {
  position = 1;
  speed = 0;
  energy = 0;
  from step = 1 to 60000000 do {
    speed = speed - position * 0.001;
    position = position + speed * 0.001;
    energy = energy + speed * speed;
  }
  write(position, energy);
}
