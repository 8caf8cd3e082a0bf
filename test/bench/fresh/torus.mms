%% Measures the volume of a torus, and of a drilled one, by counting the cells of a grid inside it.
Program torus;
var int: cells, i, j, k, inside, drilled;
    float: side, x, y, z;

float module square(float value);
{
    return (value * value);
}

%% Negative inside the torus whose ring has radius 2 and whose tube has radius 1.
float module surface(float a, float b, float c);
var float: flat;
{
    flat = square(a) + square(b);
    return (square(flat + square(c) + 3.0) - 16.0 * flat);
}

main() {
    read(cells);
    side = 6.0 / cells;
    inside = 0;
    drilled = 0;
    from i = 1 to cells do {
        x = (i - 0.5) * side - 3.0;
        from j = 1 to cells do {
            y = (j - 0.5) * side - 3.0;
            from k = 1 to cells do {
                z = (k - 0.5) * side - 3.0;
                if (surface(x, y, z) < 0.0) then {
                    inside = inside + 1;
                    if (square(y) + square(z) > 0.25) then {
                        drilled = drilled + 1;
                    }
                }
            }
        }
    }
    write("cells in the torus:", inside, "cells left after drilling:", drilled);
}
